package dev.muster.ejb.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.changes.FieldDifference;
import dev.muster.common.imports.ImportFields;
import dev.muster.common.imports.RowOutcome;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.Differences;
import dev.muster.ejb.history.Employment;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.imports.roster.RosterRow;
import dev.muster.ejb.platform.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changes that make the register agree with one row.
 *
 * @param day on which the row's values hold
 */
record RowChanges(Candidate candidate, LocalDate day, List<Change> changes, List<FieldDifference> differences) {

    /**
     * @param values as they are stored
     * @param managersLastDay from the day after it, the person has no manager
     * @param effective moved into the employment if it lies outside
     * @throws Refusal if the dates do not make an employment
     */
    static RowChanges of(Candidate candidate, FieldValues values, LocalDate managersLastDay, LocalDate effective) {
        RosterRow row = candidate.source();
        Employment known = employmentMeant(candidate);
        LocalDate first = row.hireDate() != null ? row.hireDate() : known != null ? known.hireDate() : effective;
        LocalDate last = known != null && !row.values().has(ImportFields.LAST_DAY)
                ? known.end()
                : requireNonNullElse(row.lastDay(), Stretch.OPEN);
        if (last.isBefore(first)) {
            throw Refusal.invalid(ImportFields.LAST_DAY, "imports.endsBeforeStart", last, first);
        }
        LocalDate day = known == null ? first : Days.earlier(Days.later(effective, first), last);
        var result = new RowChanges(candidate, day, new ArrayList<>(2), new ArrayList<>(0));
        FieldValues wanted = managersLastDay.isBefore(day) ? values.with(EmployeeField.MANAGER, null) : values;
        if (known == null) {
            result.hire(wanted, last);
        } else {
            result.moveDates(known, first, last);
            result.update(wanted, known);
        }
        Stretch afterwards = candidate.person().on(managersLastDay.plusDays(1));
        if (!managersLastDay.isBefore(day)
                && managersLastDay.isBefore(last)
                && (afterwards == null
                        || !result.changes.isEmpty()
                        || Objects.equals(
                                afterwards.text(EmployeeField.MANAGER), values.text(EmployeeField.MANAGER)))) {
            result.changes.add(Change.update(
                    candidate.number(), managersLastDay.plusDays(1), FieldValues.of(EmployeeField.MANAGER, null)));
        }
        return result;
    }

    RowOutcome.Kind kind() {
        if (!candidate.person().exists()) {
            return RowOutcome.Kind.CREATED;
        }
        return changes.isEmpty() ? RowOutcome.Kind.UNCHANGED : RowOutcome.Kind.UPDATED;
    }

    Stream<NumberedChange> numbered() {
        return changes.stream().map(change -> new NumberedChange(candidate.row(), change));
    }

    /** Null if the row starts one: a hire date after the last day is a rehire, and any other new one a correction. */
    private static @Nullable Employment employmentMeant(Candidate candidate) {
        List<Employment> employments = candidate.person().employments();
        if (employments.isEmpty()) {
            return null;
        }
        LocalDate hired = candidate.source().hireDate();
        Employment latest = employments.get(employments.size() - 1);
        if (hired != null && hired.isAfter(latest.end())) {
            return null;
        }
        return employments.stream()
                .filter(employment -> employment.hireDate().equals(hired))
                .findFirst()
                .orElse(latest);
    }

    private void hire(FieldValues values, LocalDate last) {
        Stretch before = candidate.person().latestBy(day);
        changes.add(Change.hire(
                candidate.number(), day, before == null ? values.only(key -> values.text(key) != null) : values));
        if (before != null) {
            differences.add(new FieldDifference(
                    ImportFields.HIRE_DATE, before.employment().hireDate().toString(), day.toString()));
        }
        if (!last.equals(Stretch.OPEN)) {
            changes.add(Change.terminate(candidate.number(), last));
        }
    }

    private void moveDates(Employment known, LocalDate first, LocalDate last) {
        if (!first.equals(known.hireDate())) {
            changes.add(Change.of(ChangeType.REDATE, candidate.number(), first, FieldValues.NONE));
            differences.add(
                    new FieldDifference(ImportFields.HIRE_DATE, known.hireDate().toString(), first.toString()));
        }
        if (last.isAfter(known.end())) {
            changes.add(Change.of(ChangeType.REINSTATE, candidate.number(), known.end(), FieldValues.NONE));
        }
        if (!last.equals(known.end())) {
            if (!last.equals(Stretch.OPEN)) {
                changes.add(Change.terminate(candidate.number(), last));
            }
            differences.add(new FieldDifference(
                    ImportFields.LAST_DAY,
                    Objects.toString(known.lastDay(), null),
                    last.equals(Stretch.OPEN) ? null : last.toString()));
        }
    }

    private void update(FieldValues values, Employment known) {
        Stretch stored =
                requireNonNull(candidate.person().on(Days.earlier(Days.later(day, known.hireDate()), known.end())));
        // A full name can be split in more than one place, and the register's way is as good as any.
        boolean sameName = candidate.source().values().has(ImportFields.FULL_NAME)
                && List.of(candidate.source().name().split(" ", -1))
                        .equals(List.of(stored.name().split(" ", -1)));
        boolean sameGroup = stored.payGroup()
                .equals(requireNonNullElse(values.text(EmployeeField.PAY_GROUP), EmployeeField.DEFAULT_PAY_GROUP));
        FieldValues altered = stored.values()
                .differencesIn(values)
                .only(key -> switch (key) {
                    case "firstName", "lastName" -> !sameName;
                    case "payGroup" -> !sameGroup;
                    default -> true;
                })
                .only(key -> !RosterRow.reads(key, stored.values().text(key), values.text(key)));
        if (!altered.isEmpty()) {
            changes.add(Change.update(candidate.number(), day, altered));
            differences.addAll(Differences.of(stored.values(), altered));
        }
    }
}
