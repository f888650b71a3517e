package dev.muster.web.shell;

import dev.muster.common.problem.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDate;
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

    public String problem(Problem problem) {
        String message = problem.message(Texts.pageLocale());
        if (problem.row() == null) {
            return message;
        }
        String row = problem.row().toString();
        return problem.field() == null
                ? Texts.of("shell.problem.row", row, message)
                : Texts.of("shell.problem.cell", row, problem.field(), message);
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
            case "DONE", "FINALISED" -> "good";
            case "RUNNING", "CALCULATING" -> "info";
            case "CALCULATED" -> "warn";
            case "FAILED" -> "bad";
            default -> "plain";
        };
    }

    private static String firstLetter(String word) {
        return word.isEmpty() ? "" : Character.toString(word.codePointAt(0));
    }
}
