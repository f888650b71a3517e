package dev.muster.common.people;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A person on one day, as far as the caller may see them. A leaver is shown as on their last day.
 *
 * @param hireDate the start of this employment; null if the caller may not see job details
 * @param revision the state of the register that was read; a change based on it conflicts with any newer edit
 * @param shown the kinds of field that the caller may see; the others are missing from {@code fields}
 */
public record Employee(
        String number,
        String name,
        boolean employed,
        @Nullable LocalDate hireDate,
        @Nullable LocalDate lastDay,
        @Nullable String departmentName,
        @Nullable String managerName,
        @Nullable String statusLine,
        int revision,
        Set<Sensitivity> shown,
        FieldValues fields)
        implements Serializable {
    public Employee {
        shown = Set.copyOf(shown);
    }

    public EmployeeDetails details() {
        return EmployeeDetails.of(fields);
    }

    public Employee saying(@Nullable String line) {
        return new Employee(
                number, name, employed, hireDate, lastDay, departmentName, managerName, line, revision, shown, fields);
    }
}
