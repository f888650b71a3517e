package dev.muster.ejb.imports.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** Adds a last line to a text. The CSV parser lets an open quote swallow the rest of a file, and this shows when it has. */
final class EndMarked extends Reader {
    /** Not a character, so no text holds it. */
    static final String MARK = "\uFFFF";

    private final Reader text;
    private final Reader end = new StringReader("\n" + MARK);

    EndMarked(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = text.read(buffer, offset, length);
        return count >= 0 ? count : end.read(buffer, offset, length);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
