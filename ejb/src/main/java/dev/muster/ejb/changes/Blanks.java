package dev.muster.ejb.changes;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Fills in what the author of a change set left to Muster: numbers for new hires, and their departments. */
public final class Blanks {
    private final Register register;
    private final Supplier<DepartmentPolicy> policy;
    private final Map<LocalDate, SortedMap<String, Long>> headcounts = new HashMap<>();
    private final Set<String> named;
    private int lastNumber;

    /** @param named numbers that are spoken for, although nobody on the register has them yet */
    Blanks(Register register, Set<String> named, Supplier<DepartmentPolicy> policy) {
        this.register = register;
        this.policy = policy;
        this.named = named;
        lastNumber = register.people().highestNumber();
    }

    Change fill(Change change) {
        Change filled = change;
        if (change.type() == ChangeType.HIRE && change.subject().isBlank()) {
            filled = Change.hire(nextNumber(), change.effective(), change.set());
        }
        if (!change.aboutDepartment()
                && EmployeeField.ASSIGN_AUTOMATICALLY.equals(change.set().text(EmployeeField.DEPARTMENT))) {
            filled = filled.setting(change.set().with(EmployeeField.DEPARTMENT, assign(change.effective())));
        }
        return filled;
    }

    public static String number(int value) {
        return String.format(Locale.ROOT, "%05d", value);
    }

    private String nextNumber() {
        String number;
        do {
            number = number(++lastNumber);
        } while (named.contains(number) || register.people().of(number).revision() > 0);
        return number;
    }

    private String assign(LocalDate day) {
        SortedMap<String, Long> open = headcounts.computeIfAbsent(day, this::countOpenDepartments);
        if (open.isEmpty()) {
            throw Refusal.invalid(EmployeeField.DEPARTMENT.key(), "changes.noDepartmentToAssign", day);
        }
        String chosen = policy.get().choose(open);
        open.merge(chosen, 1L, Long::sum);
        return chosen;
    }

    /** A department that is due to close is passed over. */
    private SortedMap<String, Long> countOpenDepartments(LocalDate day) {
        SortedMap<String, Long> counts = new TreeMap<>();
        register.departments()
                .all()
                .filter(department -> department
                        .firstGap(
                                day, Stretch.OPEN, stretch -> !stretch.values().yes(DepartmentField.CLOSED))
                        .isEmpty())
                .map(Timeline::subject)
                .forEach(code -> counts.put(
                        code,
                        register.people()
                                .on(day, EmployeeField.DEPARTMENT, code)
                                .count()));
        return counts;
    }
}
