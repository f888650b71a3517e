package dev.muster.ejb.changes;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.EmployeeDetails;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Scalars;
import jakarta.validation.groups.Default;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Checks what can be checked of a change by itself, and tidies its values. */
public final class ChangeForm {
    private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._/&-]*(?<! )");
    private static final int LONGEST_IDENTIFIER = 40;
    private static final int LONGEST_DEPARTMENT_NAME = 150;

    /** Leaves room in the stored row for JSON's quotes and escapes. */
    private static final int MOST_TEXT = 14_000;

    private static final FieldCatalogue DEPARTMENT_FIELDS = new FieldCatalogue(Arrays.stream(DepartmentField.values())
            .map(DepartmentField::definition)
            .toList());

    private final FieldCatalogue employeeFields;
    private final Class<?>[] groups;

    private ChangeForm(FieldCatalogue employeeFields, Class<?>... groups) {
        this.employeeFields = employeeFields;
        this.groups = groups;
    }

    public static ChangeForm forEntry(FieldCatalogue fields) {
        return new ChangeForm(fields, Default.class, EmployeeDetails.Entered.class);
    }

    /** Lets a phone number stand as the file has it. */
    public static ChangeForm forImport(FieldCatalogue fields) {
        return new ChangeForm(fields, Default.class);
    }

    /** Whether text can be an employee's number or a department's code. */
    public static boolean isIdentifier(String text) {
        return text.length() <= LONGEST_IDENTIFIER && IDENTIFIER.matcher(text).matches();
    }

    /** Gives the change with its values as they are stored, leaving out those that have a problem. */
    public Change tidy(Change change, Consumer<Problem> problems) {
        String subjectField = change.aboutDepartment() ? "code" : "employee";
        if (!isIdentifier(change.subject())) {
            problems.accept(Problem.of(change.subject().isEmpty() ? "general.required" : "changes.identifier")
                    .in(subjectField));
        }
        attempt(() -> Scalars.inRange("effective", change.effective()), problems);
        boolean takesFields =
                change.type() == ChangeType.HIRE || change.type() == ChangeType.UPDATE || change.aboutDepartment();
        if (!takesFields && !change.set().isEmpty()) {
            problems.accept(Problem.of("changes.noFields").in("set"));
        } else if (takesFields
                && change.type() != ChangeType.HIRE
                && change.set().isEmpty()) {
            problems.accept(Problem.of("changes.nothingSet").in("set"));
        }
        FieldValues values = change.aboutDepartment()
                ? departmentValues(change.set(), problems)
                : employeeValues(change.set(), problems);
        return Change.of(change.type(), change.subject(), change.effective(), values);
    }

    public FieldValues employeeValues(FieldValues given, Consumer<Problem> problems) {
        FieldValues values = canonical(given, employeeFields, problems);
        List<Problem> broken = Constraints.problemsOf(EmployeeDetails.of(values), groups);
        broken.forEach(problems);
        if (values.keys().stream()
                        .mapToInt(key ->
                                key.length() + String.valueOf(values.text(key)).length())
                        .sum()
                > MOST_TEXT) {
            problems.accept(Problem.of("general.tooLong", MOST_TEXT).in("set"));
        }
        return broken.isEmpty()
                ? values
                : values.only(key -> broken.stream().noneMatch(problem -> key.equals(problem.field())));
    }

    private static FieldValues departmentValues(FieldValues given, Consumer<Problem> problems) {
        given.keys().stream()
                .filter(key -> !DEPARTMENT_FIELDS.defines(key))
                .forEach(key ->
                        problems.accept(Problem.of("general.unknownField", key).in(key)));
        FieldValues values = canonical(given.only(DEPARTMENT_FIELDS::defines), DEPARTMENT_FIELDS, problems);
        String name = values.text(DepartmentField.NAME);
        if (name != null && name.length() > LONGEST_DEPARTMENT_NAME) {
            problems.accept(
                    Problem.of("general.tooLong", LONGEST_DEPARTMENT_NAME).in(DepartmentField.NAME.key()));
        }
        return values;
    }

    private static FieldValues canonical(FieldValues given, FieldCatalogue catalogue, Consumer<Problem> problems) {
        FieldValues.Builder values = FieldValues.builder();
        for (String key : given.keys()) {
            String text = given.text(key);
            if (text == null && (key.equals("tax") || key.equals("custom"))) {
                // Null for a whole group clears each of its fields.
                catalogue.all().stream()
                        .filter(field -> field.key().startsWith(key + "."))
                        .forEach(field -> values.set(field, null));
            } else {
                attempt(() -> values.set(key, FieldText.canonical(catalogue.require(key), text)), problems);
            }
        }
        return values.build();
    }

    private static void attempt(Runnable step, Consumer<Problem> problems) {
        try {
            step.run();
        } catch (Refusal refusal) {
            refusal.problems().forEach(problems);
        }
    }
}
