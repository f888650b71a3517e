package dev.muster.web.shell;

import dev.muster.common.problem.Problem;
import dev.muster.common.text.Messages;
import dev.muster.common.text.Sentence;
import dev.muster.common.text.Spelling;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes values as the reader of the page expects them, as {@code #{format.day(run.payDate)}}. */
@Named
@ApplicationScoped
public class Format {

    public String day(@Nullable LocalDate day) {
        return day == null ? "" : Spelling.day(day, Texts.pageLocale());
    }

    /** A whole calendar month by its name, and any other period by its first and last day. */
    public String period(LocalDate first, LocalDate last) {
        if (first.equals(last)) {
            return day(first);
        }
        YearMonth month = YearMonth.from(first);
        return first.equals(month.atDay(1)) && last.equals(month.atEndOfMonth())
                ? DateTimeFormatter.ofPattern("LLLL uuuu", Texts.pageLocale()).format(month)
                : Texts.of("shell.period", day(first), day(last));
    }

    /** In the server's time zone, which is also the one that decides what day it is. */
    public String moment(@Nullable Instant moment) {
        return moment == null
                ? ""
                : DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                        .withLocale(Texts.pageLocale())
                        .format(moment.atZone(ZoneId.systemDefault()));
    }

    public String count(long count) {
        return NumberFormat.getIntegerInstance(Texts.pageLocale()).format(count);
    }

    public String amount(@Nullable BigDecimal amount) {
        return amount == null ? "" : Spelling.amount(amount, Texts.pageLocale());
    }

    public String money(@Nullable BigDecimal amount, String currencyCode) {
        return amount == null ? "" : Spelling.money(amount, currencyCode, Texts.pageLocale());
    }

    public String sentence(Sentence sentence) {
        return Messages.text(
                Texts.pageLocale(),
                sentence.code(),
                sentence.arguments().stream()
                        .map(argument -> Spelling.localised(argument, Texts.pageLocale()))
                        .toList());
    }

    /** A text that the beans use too, such as a field's name. */
    public String term(String code) {
        return Messages.text(Texts.pageLocale(), code);
    }

    public String problem(Problem problem) {
        String message = Texts.of(problem);
        return problem.row() == null
                ? message
                : Texts.of("shell.problem.row", problem.row().toString(), message);
    }

    /** Text as the value of a parameter in a link. */
    public String query(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** The first letters of the first and the last word. */
    public String initials(String name) {
        String[] words = name.strip().split("\\s+", -1);
        String last = words.length > 1 ? firstLetter(words[words.length - 1]) : "";
        return (firstLetter(words[0]) + last).toUpperCase(Locale.ROOT);
    }

    /** The colour of a status badge. */
    public String tone(Enum<?> status) {
        return switch (status.name()) {
            case "DONE", "FINALISED", "APPLIED", "APPROVED" -> "good";
            case "RUNNING", "CALCULATING" -> "info";
            case "CALCULATED", "AWAITING_APPROVAL", "PENDING" -> "warn";
            case "FAILED", "REJECTED" -> "bad";
            default -> "plain";
        };
    }

    private static String firstLetter(String word) {
        return word.isEmpty() ? "" : Character.toString(word.codePointAt(0));
    }
}
