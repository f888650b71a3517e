package dev.muster.ejb.imports.table;

import dev.muster.common.imports.ImportOptions;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A file that can be read row by row, any number of times, without being held in memory. */
public abstract class Table {

    public static final int MAX_ROWS = 500_000;
    public static final int MAX_COLUMNS = 500;
    /** How far down the headings may be. */
    public static final int TOP_ROWS = 50;

    /**
     * @param headingsIn how many of a row's cells are known headings; it decides between separators or sheets
     * @throws Refusal if the file is of another kind
     */
    public static Table open(Path file, ImportOptions options, ToIntFunction<Row> headingsIn) {
        try {
            return switch (FileKind.of(file)) {
                case TEXT -> DelimitedTable.of(file, options.encoding(), headingsIn);
                case ZIP -> WorkbookTable.of(file, options.sheet(), headingsIn);
                case OLD_WORKBOOK -> throw unreadable("imports.oldWorkbook");
                case PDF -> throw unreadable("imports.pdf");
                case MARKUP -> throw unreadable("imports.markup");
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Shows each row that is not empty to the reader, for as long as that asks for more. */
    public final void read(Predicate<Row> reader) {
        var count = new AtomicInteger();
        try {
            scan(row -> {
                if (row.filled() == 0) {
                    return true;
                }
                if (row.cells().stream().skip(MAX_COLUMNS).anyMatch(cell -> !cell.isEmpty())) {
                    throw tooManyColumns();
                }
                if (count.incrementAndGet() > MAX_ROWS + TOP_ROWS) {
                    throw tooManyRows();
                }
                return reader.test(row);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public final List<Row> top() {
        List<Row> rows = new ArrayList<>();
        read(row -> rows.add(row) && rows.size() < TOP_ROWS);
        return rows;
    }

    static Refusal unreadable(String code) {
        return Refusal.of(Refusal.Kind.UNREADABLE, code);
    }

    static Refusal tooManyColumns() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "imports.tooManyColumns", MAX_COLUMNS);
    }

    public static Refusal tooManyRows() {
        return Refusal.of(Refusal.Kind.TOO_LARGE, "imports.tooManyRows", MAX_ROWS);
    }

    /** The name of the sheet, or of the encoding. */
    public abstract String readAs();

    public List<String> sheets() {
        return List.of();
    }

    /** What had to be assumed to open the file. */
    public List<Problem> warnings() {
        return List.of();
    }

    /** The day that a numeric cell counts from; null where cells are only separated, and a stray separator shifts them. */
    public @Nullable LocalDate epoch() {
        return null;
    }

    abstract void scan(Predicate<Row> reader) throws IOException;
}
