package dev.muster.web.people;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.text.Spelling;
import dev.muster.web.shell.Format;
import dev.muster.web.shell.Texts;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Turns a field's stored text into what a reader sees. */
record FieldTexts(Format format, UnaryOperator<String> personName, UnaryOperator<String> departmentName) {

    private static final Set<String> TRANSLATED_CHOICES = Set.of("salaryPer", "tax.studentLoans", "tax.filingStatus");

    static String choice(FieldDefinition field, String choice) {
        if (field.key().equals(EmployeeField.WORKING_DAYS.key())) {
            return DayOfWeek.valueOf(choice).getDisplayName(TextStyle.SHORT, Texts.pageLocale());
        }
        return TRANSLATED_CHOICES.contains(field.key()) ? Texts.of("people.choice." + choice) : choice;
    }

    String shown(FieldDefinition field, String text) {
        return switch (field.type()) {
            case TEXT -> text;
            case NUMBER, AMOUNT -> Spelling.amount(new BigDecimal(text), Texts.pageLocale());
            case DATE -> format.day(LocalDate.parse(text));
            case YES_NO -> Texts.of(Boolean.parseBoolean(text) ? "shell.yes" : "shell.no");
            case CHOICE -> choice(field, text);
            case CHOICES ->
                field.choices().stream()
                        .filter(List.of(text.split(",", -1))::contains)
                        .map(one -> choice(field, one))
                        .collect(Collectors.joining(", "));
            case EMPLOYEE -> personName.apply(text);
            case DEPARTMENT -> departmentName.apply(text);
        };
    }
}
