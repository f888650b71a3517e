package dev.muster.ejb.imports.table;

import java.util.regex.Pattern;

/** @param numeric whether a workbook holds it as a number, so that its text has a decimal point and no grouping */
public record Cell(String text, boolean numeric) {
    public static final Cell EMPTY = new Cell("", false);

    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\u00AD]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /** Drops padding, and makes one plain space of each run of spaces, no-break spaces and line breaks. */
    public static Cell of(String raw) {
        if (isTidy(raw)) {
            return new Cell(raw, false);
        }
        String visible = INVISIBLE.matcher(raw).replaceAll("");
        return new Cell(SPACES.matcher(visible).replaceAll(" ").strip(), false);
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
