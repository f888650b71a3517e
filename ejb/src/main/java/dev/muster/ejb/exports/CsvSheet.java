package dev.muster.ejb.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

record CsvSheet(CsvWriter csv) implements Sheet {
    static void write(OutputStream out, List<String> headings, Consumer<Sheet> content) throws IOException {
        var text = new OutputStreamWriter(out, UTF_8);
        // Without the mark, Excel reads the file in the machine's code page.
        text.write('\uFEFF');
        var sheet = new CsvSheet(CsvWriter.builder().build(text));
        sheet.add(headings);
        content.accept(sheet);
        sheet.csv.flush();
    }

    @Override
    public void add(List<? extends @Nullable Object> cells) {
        csv.writeRecord(cells.stream().map(CsvSheet::text).toList());
    }

    private static String text(@Nullable Object cell) {
        if (cell instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return cell instanceof String text ? Formulas.disarm(text) : Objects.toString(cell, "");
    }
}
