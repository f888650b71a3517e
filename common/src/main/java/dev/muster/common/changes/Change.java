package dev.muster.common.changes;

import dev.muster.common.people.FieldValues;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One fact about a person or a department, true from its effective date.
 *
 * @param employee the person's number; a hire without one is given the next free number
 * @param code the department's code
 */
public record Change(
        ChangeType type, @Nullable String employee, @Nullable String code, LocalDate effective, FieldValues set)
        implements Serializable {
    public static Change hire(@Nullable String employee, LocalDate firstDay, FieldValues set) {
        return new Change(ChangeType.HIRE, employee, null, firstDay, set);
    }

    public static Change update(String employee, LocalDate effective, FieldValues set) {
        return of(ChangeType.UPDATE, employee, effective, set);
    }

    public static Change terminate(String employee, LocalDate lastDay) {
        return of(ChangeType.TERMINATE, employee, lastDay, FieldValues.NONE);
    }

    public static Change department(String code, LocalDate effective, FieldValues set) {
        return of(ChangeType.DEPARTMENT, code, effective, set);
    }

    public static Change of(ChangeType type, String subject, LocalDate effective, FieldValues set) {
        return type == ChangeType.DEPARTMENT
                ? new Change(type, null, subject, effective, set)
                : new Change(type, subject, null, effective, set);
    }

    public boolean aboutDepartment() {
        return type == ChangeType.DEPARTMENT;
    }

    /** The employee's number or the department's code; empty if it is missing. */
    public String subject() {
        return Objects.requireNonNullElse(aboutDepartment() ? code : employee, "");
    }

    public Change setting(FieldValues values) {
        return new Change(type, employee, code, effective, values);
    }
}
