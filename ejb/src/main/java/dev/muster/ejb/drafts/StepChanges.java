package dev.muster.ejb.drafts;

import static java.util.Objects.requireNonNull;

import dev.muster.common.changes.Change;
import dev.muster.common.drafts.DraftStep;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.Field;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.platform.Days;
import dev.muster.ejb.platform.Scalars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one step of a draft into changes. */
record StepChanges(DraftStep step, Register register, LocalDate day) {
    /**
     * @param register as the steps before this one leave it
     * @throws Refusal if the step is incomplete, or names somebody or something unknown
     */
    static List<Change> of(DraftStep step, Supplier<Register> register) {
        if (step.kind() == DraftStep.Kind.CHANGES) {
            return step.changes();
        }
        return new StepChanges(
                        step, register.get(), Scalars.inRange("effective", required("effective", step.effective())))
                .changes();
    }

    private List<Change> changes() {
        return switch (step.kind()) {
            case MOVE ->
                update(
                        selection(),
                        person -> FieldValues.of(EmployeeField.DEPARTMENT, required("target", step.target())));
            case MANAGER ->
                update(
                        selection()
                                .filter(person -> step.people().contains(person.subject())
                                        || !person.subject().equals(step.target())),
                        person -> FieldValues.of(EmployeeField.MANAGER, step.target()));
            case RAISE -> update(selection().filter(person -> person.text(EmployeeField.SALARY) != null), this::raised);
            case NEW_DEPARTMENT -> List.of(founded());
            case RENAME ->
                List.of(Change.department(
                        department(), day, FieldValues.of(DepartmentField.NAME, required("name", step.name()))));
            case MERGE -> merged();
            case CLOSE -> List.of(closed());
            case CHANGES -> step.changes();
        };
    }

    private Stream<Stretch> selection() {
        if (step.everyone()) {
            return register.people().on(day);
        }
        if (step.people().isEmpty() && step.department() == null) {
            throw Refusal.invalid("people", "drafts.nobodyChosen");
        }
        Stream<Stretch> named = step.people().stream()
                .map(number -> Optional.ofNullable(register.people().of(number).on(day))
                        .orElseThrow(() -> Refusal.invalid("people", "people.notYetHired", number, day)));
        return Stream.concat(
                        named,
                        step.department() == null
                                ? Stream.empty()
                                : register.people().on(day, EmployeeField.DEPARTMENT, department()))
                .distinct();
    }

    private List<Change> update(Stream<Stretch> people, Function<Stretch, FieldValues> values) {
        return people.map(person ->
                        Change.update(person.subject(), day, person.values().differencesIn(values.apply(person))))
                .filter(change -> !change.set().isEmpty())
                .toList();
    }

    /** Rounded half up, to as many decimals as the salary had. */
    private FieldValues raised(Stretch person) {
        BigDecimal salary = requireNonNull(person.values().decimal(EmployeeField.SALARY));
        BigDecimal factor =
                BigDecimal.ONE.add(required("percent", step.percent()).movePointLeft(2));
        return FieldValues.of(
                EmployeeField.SALARY, salary.multiply(factor).setScale(salary.scale(), RoundingMode.HALF_UP));
    }

    private Change founded() {
        String code = required("department", step.department());
        if (register.departments().of(code).exists()) {
            throw Refusal.invalid("department", "drafts.codeTaken", code);
        }
        return Change.department(
                code,
                day,
                FieldValues.of(DepartmentField.NAME, required("name", step.name()))
                        .with(DepartmentField.PARENT, step.target()));
    }

    /** Takes along those who are only due to join the department later. */
    private List<Change> merged() {
        String from = department();
        String into = required("target", step.target());
        if (into.equals(from)) {
            throw Refusal.invalid("target", "drafts.mergeWithItself");
        }
        List<Change> changes = new ArrayList<>();
        stretchesWith(register.people(), EmployeeField.DEPARTMENT, from)
                .forEach(person -> changes.add(Change.update(
                        person.subject(),
                        Days.later(day, person.from()),
                        FieldValues.of(EmployeeField.DEPARTMENT, into))));
        String above =
                requireNonNull(register.departments().of(from).nearest(day)).text(DepartmentField.PARENT);
        stretchesWith(register.departments(), DepartmentField.PARENT, from)
                .forEach(child -> changes.add(Change.department(
                        child.subject(),
                        Days.later(day, child.from()),
                        FieldValues.of(DepartmentField.PARENT, child.subject().equals(into) ? above : into))));
        changes.add(closed());
        return changes;
    }

    private Stream<Stretch> stretchesWith(Timelines timelines, Field field, String value) {
        return timelines
                .everWith(field, value)
                .flatMap(timeline -> timeline.stretches().stream())
                .filter(stretch ->
                        value.equals(stretch.text(field)) && !stretch.to().isBefore(day));
    }

    private Change closed() {
        return Change.department(department(), day, FieldValues.of(DepartmentField.CLOSED, true));
    }

    private String department() {
        String code = required("department", step.department());
        if (!register.departments().of(code).exists()) {
            throw Refusal.invalid("department", "changes.unknownDepartment", code);
        }
        return code;
    }

    private static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw Refusal.invalid(field, "general.required");
        }
        return value;
    }
}
