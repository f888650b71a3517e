package dev.muster.web.shell;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Amounts as people type them. */
public final class Amounts {

    private static final int LONGEST = 40;

    private Amounts() {}

    /**
     * Gives nothing for text that is not an amount in this locale. {@link NumberFormat} would take an English "3000,50"
     * for 300050, so a grouping sign counts only where one belongs.
     */
    public static Optional<BigDecimal> read(String typed, Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        String group = "[\\h" + Pattern.quote(String.valueOf(symbols.getGroupingSeparator())) + "]";
        String point = String.valueOf(symbols.getDecimalSeparator());
        String whole = "(\\d+|[1-9]\\d{0,2}(" + group + "\\d{2,3})*" + group + "\\d{3})";
        String text = typed.strip();
        if (text.length() > LONGEST || !text.matches("-?" + whole + "(" + Pattern.quote(point) + "\\d+)?")) {
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(text.replaceAll(group, "").replace(point, ".")));
    }
}
