package dev.muster.ejb.imports.roster;

import dev.muster.common.imports.ImportFields;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.imports.table.Cell;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One person as the file has them.
 *
 * @param values employee fields and {@link ImportFields}; a column that the file lacks is absent, an empty cell is null.
 *     The manager and the department are still as written.
 */
public record RosterRow(int row, FieldValues values) {

    public @Nullable String number() {
        return values.text(ImportFields.NUMBER);
    }

    public @Nullable LocalDate hireDate() {
        return values.date(() -> ImportFields.HIRE_DATE);
    }

    public @Nullable LocalDate lastDay() {
        return values.date(() -> ImportFields.LAST_DAY);
    }

    public String name() {
        return Stream.of(values.text(EmployeeField.FIRST_NAME), values.text(EmployeeField.LAST_NAME))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    /** Whether a cell that holds a stored text is read as another, which a cell of "N/A" or with padding is. */
    public static boolean reads(String field, @Nullable String stored, @Nullable String as) {
        String tidy = stored == null ? "" : Cell.of(stored).text();
        return CellReader.saysNothing(field, tidy) ? as == null : tidy.equals(as);
    }
}
