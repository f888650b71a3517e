package dev.muster.web.shell;

import dev.muster.common.problem.Problem;
import dev.muster.common.text.Sentence;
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
import java.util.Currency;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes values as the reader of the page expects them, as {@code #{format.day(run.payDate)}}. */
@Named
@ApplicationScoped
public class Format {

    public String day(@Nullable LocalDate day) {
        return day == null
                ? ""
                : DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                        .withLocale(Texts.pageLocale())
                        .format(day);
    }

    /** A whole calendar month by its name, and any other period by its first and last day. */
    public String period(LocalDate first, LocalDate last) {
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
        return amount == null ? "" : Amounts.write(amount, Texts.pageLocale());
    }

    /** Shows every decimal that the amount has: a page never rounds. */
    public String money(@Nullable BigDecimal amount, String currencyCode) {
        if (amount == null) {
            return "";
        }
        Currency currency = Currency.getInstance(currencyCode);
        NumberFormat format = NumberFormat.getCurrencyInstance(Texts.pageLocale());
        format.setCurrency(currency);
        format.setMinimumFractionDigits(currency.getDefaultFractionDigits());
        format.setMaximumFractionDigits(Math.max(amount.scale(), currency.getDefaultFractionDigits()));
        return format.format(amount);
    }

    public String sentence(Sentence sentence) {
        return sentence.message(Texts.pageLocale());
    }

    public String problem(Problem problem) {
        String message = problem.message(Texts.pageLocale());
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
            case "DONE", "FINALISED", "APPLIED" -> "good";
            case "RUNNING", "CALCULATING" -> "info";
            case "CALCULATED", "AWAITING_APPROVAL" -> "warn";
            case "FAILED", "REJECTED" -> "bad";
            default -> "plain";
        };
    }

    private static String firstLetter(String word) {
        return word.isEmpty() ? "" : Character.toString(word.codePointAt(0));
    }
}
