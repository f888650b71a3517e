package dev.muster.ejb.imports.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;

/** @param numeric whether a workbook holds it as a number, so that its text has a decimal point and no grouping */
public record Cell(String text, boolean numeric) {
    public static final Cell EMPTY = new Cell("", false);

    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\u00AD\\u001A]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /** Drops padding, and makes one plain space of each run of spaces, no-break spaces and line breaks. */
    public static Cell of(String raw) {
        if (isTidy(raw)) {
            return new Cell(raw, false);
        }
        String visible = INVISIBLE.matcher(raw).replaceAll("");
        return new Cell(SPACES.matcher(visible).replaceAll(" ").strip(), false);
    }

    /**
     * A workbook keeps a date as the days since its epoch, with the time as a fraction. A number as small as a year or
     * an age is more likely that than a day before 1906.
     */
    public static Optional<LocalDate> serialDay(BigDecimal days, LocalDate epoch) {
        // A moment just before midnight is the residue of a binary fraction.
        long whole = days.abs().compareTo(BigDecimal.valueOf(200_000)) < 0
                ? days.setScale(6, RoundingMode.HALF_UP).longValue()
                : 0;
        return whole > 2200 ? Optional.of(epoch.plusDays(whole)) : Optional.empty();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    private static boolean isTidy(String raw) {
        char previous = ' ';
        for (int i = 0; i < raw.length(); i++) {
            char next = raw.charAt(i);
            if (next < ' ' || next > '~' || (next == ' ' && previous == ' ')) {
                return false;
            }
            previous = next;
        }
        return previous != ' ';
    }
}
