package dev.muster.ejb.imports;

import dev.muster.common.exports.SheetFormat;
import dev.muster.common.problem.Problem;
import dev.muster.common.text.Messages;
import dev.muster.ejb.exports.Sheet;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The rows of a file that have errors, as they were written, each with its reasons. Mended, they can be imported.
 */
final class RejectedRows {
    private RejectedRows() {}

    static void write(ImportPlan plan, SheetFormat format, Locale locale, OutputStream out) {
        List<String> headings = new ArrayList<>(List.of(
                Messages.text(locale, "imports.rejected.row"), Messages.text(locale, "imports.rejected.reasons")));
        headings.addAll(plan.roster().columns().headings().texts());
        Sheet.write(format, out, headings, sheet -> plan.table().read(row -> {
            List<Problem> reasons = plan.findings().rejected().get(row.number());
            if (reasons != null) {
                List<Object> cells = new ArrayList<>(List.of(
                        row.number(),
                        reasons.stream()
                                .map(reason -> plan.withColumn(reason).message(locale))
                                .collect(Collectors.joining(" "))));
                cells.addAll(row.texts());
                sheet.add(cells);
            }
            return true;
        }));
    }
}
