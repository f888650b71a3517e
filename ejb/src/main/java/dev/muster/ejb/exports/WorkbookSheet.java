package dev.muster.ejb.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

final class WorkbookSheet implements Sheet {
    private static final int ROWS_HELD = 500;
    /** A spreadsheet rounds numbers with more digits, so these are written as text. */
    private static final int EXACT_DIGITS = 15;

    private final Workbook workbook;
    private final List<String> headings;
    private Worksheet sheet;
    private int sheets;
    private int row;

    private WorkbookSheet(Workbook workbook, List<String> headings) {
        this.workbook = workbook;
        this.headings = headings;
        sheet = nextSheet();
    }

    static void write(OutputStream out, List<String> headings, Consumer<Sheet> content) throws IOException {
        var workbook = new Workbook(out, "Muster", null);
        content.accept(new WorkbookSheet(workbook, headings));
        workbook.finish();
    }

    @Override
    public void add(List<? extends @Nullable Object> cells) {
        try {
            if (++row == Worksheet.MAX_ROWS) {
                sheet.finish();
                sheet = nextSheet();
                row = 1;
            }
            for (int column = 0; column < cells.size(); column++) {
                put(column, cells.get(column));
            }
            if (row % ROWS_HELD == 0) {
                sheet.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Worksheet nextSheet() {
        Worksheet next = workbook.newWorksheet(++sheets == 1 ? "Muster" : "Muster " + sheets);
        for (int column = 0; column < headings.size(); column++) {
            next.inlineString(0, column, headings.get(column));
            next.style(0, column).bold().set();
            next.width(column, Math.min(60, Math.max(16, headings.get(column).length() + 2)));
        }
        next.freezePane(0, 1);
        return next;
    }

    private void put(int column, @Nullable Object cell) {
        if (cell instanceof BigDecimal number && number.precision() <= EXACT_DIGITS) {
            sheet.value(row, column, number);
            sheet.style(row, column)
                    .format(number.scale() > 0 ? "#,##0." + "0".repeat(number.scale()) : "0")
                    .set();
        } else if (cell instanceof Integer || cell instanceof Long) {
            sheet.value(row, column, (Number) cell);
        } else if (cell instanceof LocalDate day && day.getYear() >= 1910) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell != null) {
            sheet.inlineString(row, column, cell.toString());
        }
    }
}
