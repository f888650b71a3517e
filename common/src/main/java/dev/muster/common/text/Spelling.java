package dev.muster.common.text;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.FormatStyle;
import java.util.Currency;
import java.util.Locale;

/**
 * Dates and amounts as a reader expects them. Every decimal that an amount has is shown: spelling never rounds.
 */
public final class Spelling {
    private Spelling() {}

    public static String day(LocalDate day, Locale locale) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(locale)
                .format(day);
    }

    public static String amount(BigDecimal amount, Locale locale) {
        return withDecimals(NumberFormat.getNumberInstance(locale), Math.max(amount.scale(), 0))
                .format(amount);
    }

    public static String money(BigDecimal amount, String currencyCode, Locale locale) {
        Currency currency = Currency.getInstance(currencyCode);
        NumberFormat format = NumberFormat.getCurrencyInstance(locale);
        format.setCurrency(currency);
        return withDecimals(format, Math.max(amount.stripTrailingZeros().scale(), currency.getDefaultFractionDigits()))
                .format(amount);
    }

    /**
     * An argument of a sentence, if it is a stored date or decimal. Whole numbers may be ids, and stay as they are.
     */
    public static String localised(String argument, Locale locale) {
        if (argument.matches("-?(0|[1-9]\\d{0,19})\\.\\d{1,10}")) {
            return amount(new BigDecimal(argument), locale);
        }
        try {
            return argument.length() == 10 ? day(LocalDate.parse(argument), locale) : argument;
        } catch (DateTimeParseException notADay) {
            return argument;
        }
    }

    private static NumberFormat withDecimals(NumberFormat format, int decimals) {
        format.setMaximumFractionDigits(decimals);
        format.setMinimumFractionDigits(decimals);
        return format;
    }
}
