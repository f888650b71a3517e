package dev.muster.ejb.imports.table;

import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. Formulas are never run: their last results are read. */
final class WorkbookTable extends Table {
    /** With this many known headings a sheet is a roster, and the ones after it are not looked at. */
    private static final int CONVINCING = 3;

    private static final int MOST_SHEETS_TRIED = 20;

    private final Path file;
    private final LocalDate epoch;
    private final List<String> sheets;
    private final String sheet;
    private final boolean assumed;

    private WorkbookTable(Path file, LocalDate epoch, List<String> sheets, String sheet, boolean assumed) {
        this.file = file;
        this.epoch = epoch;
        this.sheets = sheets;
        this.sheet = sheet;
        this.assumed = assumed;
    }

    /** @param wanted a sheet's name, or its position from 1; null to find the roster */
    static WorkbookTable of(Path file, @Nullable String wanted, ToIntFunction<Row> headingsIn) throws IOException {
        WorkbookLimits.check(file);
        List<String> names;
        LocalDate epoch;
        try (ReadableWorkbook workbook = open(file)) {
            names = workbook.getSheets()
                    .sorted(Comparator.comparing(any -> any.getVisibility() != SheetVisibility.VISIBLE))
                    .map(Sheet::getName)
                    .toList();
            epoch = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        } catch (IOException | RuntimeException e) {
            throw unreadable("imports.damagedWorkbook");
        }
        if (wanted != null) {
            return new WorkbookTable(file, epoch, names, named(wanted, names), false);
        }
        WorkbookTable best = null;
        int mostKnown = -2;
        for (int i = 0; i < Math.min(names.size(), MOST_SHEETS_TRIED) && mostKnown < CONVINCING; i++) {
            var candidate = new WorkbookTable(file, epoch, names, names.get(i), names.size() > 1);
            int known = candidate.top().stream().mapToInt(headingsIn).max().orElse(-1);
            if (known > mostKnown) {
                best = candidate;
                mostKnown = known;
            }
        }
        if (best == null) {
            throw unreadable("imports.empty");
        }
        return best;
    }

    @Override
    public String readAs() {
        return sheet;
    }

    @Override
    public List<String> sheets() {
        return sheets;
    }

    @Override
    public LocalDate epoch() {
        return epoch;
    }

    @Override
    public List<Problem> warnings() {
        return assumed
                ? List.of(Problem.of("imports.sheetAssumed", sheet, String.join(", ", sheets))
                        .in("sheet"))
                : List.of();
    }

    @Override
    void scan(Predicate<Row> reader) {
        var cells = new WorkbookCells(epoch);
        try (ReadableWorkbook workbook = open(file);
                var stored = workbook.findSheet(sheet).orElseThrow().openStream()) {
            for (var rows = stored.iterator(); rows.hasNext(); ) {
                var row = rows.next();
                if (!reader.test(
                        new Row(row.getRowNum(), row.stream().map(cells::of).toList()))) {
                    return;
                }
            }
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged part by whichever exception it runs into.
            throw unreadable("imports.damagedWorkbook");
        }
    }

    private static String named(String wanted, List<String> names) {
        return names.stream()
                .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .or(() -> IntStream.range(0, names.size())
                        .filter(i -> String.valueOf(i + 1).equals(wanted))
                        .mapToObj(names::get)
                        .findFirst())
                .orElseThrow(() -> Refusal.invalid("sheet", "imports.noSuchSheet", wanted, String.join(", ", names)));
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }
}
