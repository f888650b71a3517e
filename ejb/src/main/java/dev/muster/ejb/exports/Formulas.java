package dev.muster.ejb.exports;

import java.util.regex.Pattern;

/**
 * Keeps text in a CSV file from being run as a formula, by the apostrophe that spreadsheets use for the purpose.
 */
public final class Formulas {
    private static final Pattern RISKY = Pattern.compile("'*[=+\\-@\t\r＝＋－＠]");

    private Formulas() {}

    static String disarm(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** The reverse, for an import. */
    public static String restore(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
