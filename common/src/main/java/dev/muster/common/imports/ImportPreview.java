package dev.muster.common.imports;

import dev.muster.common.people.Employee;
import dev.muster.common.problem.Problem;
import java.io.Serializable;
import java.util.List;

/**
 * What an import would do. The counts add up to the file's rows of data.
 *
 * @param skipped rows that repeat another or have an error
 * @param rows the first 100, as they would be stored
 * @param changed the first 100 rows that change someone who is on the register already
 * @param errors the first 1,000; with {@code skipInvalid}, those of single rows are warnings instead
 * @param rejected how many rows have an error
 * @param sheets the names of a workbook's sheets
 * @param readAs the name of the sheet, or of the text's encoding
 */
public record ImportPreview(
        int created,
        int updated,
        int unchanged,
        int skipped,
        int rejected,
        List<ImportColumn> columns,
        List<Employee> rows,
        List<RowOutcome> changed,
        List<String> newDepartments,
        List<Problem> errors,
        List<Problem> warnings,
        List<String> sheets,
        String readAs)
        implements Serializable {}
