package dev.muster.ejb.exports;

import dev.muster.common.exports.SheetFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A table that is streamed row by row. A cell is text, a number, a date or null, and text is never run as a
 * formula.
 */
public interface Sheet {
    /** The file is only finished if the content ends without an exception. */
    static void write(SheetFormat format, OutputStream out, List<String> headings, Consumer<Sheet> content) {
        try {
            switch (format) {
                case CSV -> CsvSheet.write(out, headings, content);
                case XLSX -> WorkbookSheet.write(out, headings, content);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void add(List<? extends @Nullable Object> cells);

    default void row(@Nullable Object... cells) {
        add(Arrays.<@Nullable Object>asList(cells));
    }
}
