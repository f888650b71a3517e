package dev.muster.ejb.people;

import dev.muster.common.imports.ImportFields;
import dev.muster.common.people.Employee;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.FieldValues;
import dev.muster.common.text.Messages;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** People as the rows of a sheet, in the form that an import reads back unchanged. */
public record RosterSheet(List<FieldDefinition> fields) {
    public List<String> headings() {
        return Stream.concat(
                        Stream.of(
                                        ImportFields.NUMBER,
                                        ImportFields.HIRE_DATE,
                                        ImportFields.LAST_DAY,
                                        ImportFields.DEPARTMENT_NAME)
                                .map(key -> Messages.text(Locale.ENGLISH, "field." + key)),
                        fields.stream()
                                .map(field -> field.customLabel() == null ? field.label(Locale.ENGLISH) : field.key()))
                .toList();
    }

    public List<@Nullable Object> row(Employee person) {
        List<@Nullable Object> cells = new ArrayList<>(Arrays.<@Nullable Object>asList(
                person.number(), person.hireDate(), person.lastDay(), person.departmentName()));
        fields.forEach(field -> cells.add(cell(field, person.fields())));
        return cells;
    }

    private static @Nullable Object cell(FieldDefinition field, FieldValues values) {
        if (field.type() == FieldType.AMOUNT || field.type() == FieldType.NUMBER) {
            BigDecimal number = values.decimal(field);
            // With three decimals, 12.125 could be taken for twelve thousand.
            return number != null && number.scale() == 3 ? number.setScale(4, RoundingMode.UNNECESSARY) : number;
        }
        return field.type() == FieldType.DATE ? values.date(field) : values.text(field);
    }
}
