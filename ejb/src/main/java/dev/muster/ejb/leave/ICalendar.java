package dev.muster.ejb.leave;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.leave.LeaveView;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Leave as all-day events of RFC 5545. It names who is away and never why, as calendars get shared. */
final class ICalendar {
    /** So that even letters of four bytes keep a line within 75. */
    private static final String FOLD = "(.{16})(?=.)";

    private ICalendar() {}

    static void write(List<LeaveView> leave, Instant now, OutputStream out) {
        String stamp =
                DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).format(now.atZone(ZoneOffset.UTC));
        List<String> lines = new ArrayList<>(List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Muster//Leave//EN"));
        for (LeaveView away : leave) {
            String name = away.name().replaceAll("[\\\\;,]", "\\\\$0");
            lines.addAll(List.of(
                    "BEGIN:VEVENT",
                    "UID:leave-" + away.id() + "@muster",
                    "DTSTAMP:" + stamp,
                    "DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(away.from()),
                    "DTEND;VALUE=DATE:"
                            + DateTimeFormatter.BASIC_ISO_DATE.format(away.to().plusDays(1)),
                    "SUMMARY:" + (name.getBytes(UTF_8).length > 66 ? name.replaceAll(FOLD, "$1\r\n ") : name),
                    "TRANSP:TRANSPARENT",
                    "END:VEVENT"));
        }
        lines.add("END:VCALENDAR\r\n");
        try {
            out.write(String.join("\r\n", lines).getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
