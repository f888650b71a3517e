package dev.muster.ejb.access;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.Sensitivity;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one caller may see of each person.
 *
 * @param readsEverything true for hr, payroll and auditors
 * @param employee the caller's own number
 * @param people as known now: being a manager follows from today's reporting line, whichever day is looked at
 */
public record Viewer(boolean readsEverything, @Nullable String employee, Timelines people, LocalDate today) {
    private static final Set<Sensitivity> EVERYTHING = Set.of(Sensitivity.values());
    private static final Set<Sensitivity> OF_A_REPORT = Set.of(Sensitivity.DIRECTORY, Sensitivity.JOB);
    private static final Set<Sensitivity> OF_A_COLLEAGUE = Set.of(Sensitivity.DIRECTORY);

    public Set<Sensitivity> clearanceFor(String number) {
        if (readsEverything || is(number)) {
            return EVERYTHING;
        }
        return manages(number) ? OF_A_REPORT : OF_A_COLLEAGUE;
    }

    public boolean is(String number) {
        return number.equals(employee);
    }

    /** Whether the person reports to the caller today, directly or through others. */
    public boolean manages(String number) {
        String manager = employee == null ? null : managerOf(number);
        while (manager != null && !is(manager)) {
            manager = managerOf(manager);
        }
        return manager != null;
    }

    public boolean managesDirectly(String number) {
        return employee != null && employee.equals(managerOf(number));
    }

    /** Whether the caller may see the person's job details, and so their leave. */
    public boolean seesJobOf(String number) {
        return clearanceFor(number).contains(Sensitivity.JOB);
    }

    private @Nullable String managerOf(String number) {
        Stretch person = people.of(number).on(today);
        return person == null ? null : person.text(EmployeeField.MANAGER);
    }
}
