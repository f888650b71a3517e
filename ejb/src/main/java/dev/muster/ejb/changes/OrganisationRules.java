package dev.muster.ejb.changes;

import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.Field;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.platform.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The rules that hold for the organisation as a whole, on every day. Only what some changes can affect is checked. */
final class OrganisationRules {
    private static final int LONGEST_LOOP_NAMED = 12;

    private final Register before;
    private final Register after;
    private final List<Breach> breaches = new ArrayList<>();

    private OrganisationRules(Register before, Register after) {
        this.before = before;
        this.after = after;
    }

    static List<Breach> check(Register before, Register after, List<NumberedChange> changes) {
        Set<String> people = new LinkedHashSet<>();
        Set<String> departments = new LinkedHashSet<>();
        changes.forEach(numbered -> (numbered.change().aboutDepartment() ? departments : people)
                .add(numbered.change().subject()));

        var rules = new OrganisationRules(before, after);
        rules.checkDepartments(departments);
        rules.checkPeople(people, departments);
        return rules.breaches;
    }

    static String label(Timeline timeline, LocalDate day) {
        String name = timeline.nameOn(day);
        return name.equals(timeline.subject()) ? name : name + " (" + timeline.subject() + ")";
    }

    private void checkDepartments(Set<String> changed) {
        Set<String> affected = new LinkedHashSet<>(changed);
        changed.forEach(code -> after.departments()
                .everWith(DepartmentField.PARENT, code)
                .forEach(child -> affected.add(child.subject())));
        for (String code : affected) {
            Timeline department = after.departments().of(code);
            firstBreach(department, stretch -> unnamed(department, stretch));
            firstBreach(department, stretch -> orphaned(department, stretch));
        }
        findLoops(changed, after.departments(), DepartmentField.PARENT, "changes.departmentLoop");
    }

    private void checkPeople(Set<String> changed, Set<String> changedDepartments) {
        Set<String> affected = new LinkedHashSet<>(changed);
        for (String number : changed) {
            Timeline person = after.people().of(number);
            if (!person.employments().equals(before.people().of(number).employments())) {
                after.people()
                        .everWith(EmployeeField.MANAGER, number)
                        .forEach(report -> affected.add(report.subject()));
            }
            firstBreach(person, stretch -> nameless(person, stretch));
            firstBreach(person, stretch -> sharedEmail(person, stretch));
        }
        changedDepartments.forEach(code -> after.people()
                .everWith(EmployeeField.DEPARTMENT, code)
                .forEach(member -> affected.add(member.subject())));
        for (String number : affected) {
            Timeline person = after.people().of(number);
            firstBreach(person, stretch -> withoutManager(person, stretch));
            firstBreach(person, stretch -> withoutDepartment(person, stretch));
        }
        findLoops(changed, after.people(), EmployeeField.MANAGER, "changes.managerLoop");
    }

    private void firstBreach(Timeline timeline, Function<Stretch, Optional<Breach>> rule) {
        for (Stretch stretch : timeline.stretches()) {
            Optional<Breach> breach = rule.apply(stretch);
            if (breach.isPresent()) {
                breaches.add(breach.get());
                return;
            }
        }
    }

    private static Optional<Breach> unnamed(Timeline department, Stretch stretch) {
        return stretch.text(DepartmentField.NAME) != null
                ? Optional.empty()
                : Optional.of(Breach.of(
                        department,
                        DepartmentField.NAME,
                        List.of(),
                        "changes.nameRequired",
                        department.subject(),
                        stretch.from()));
    }

    private Optional<Breach> orphaned(Timeline department, Stretch stretch) {
        String code = stretch.text(DepartmentField.PARENT);
        if (code == null) {
            return Optional.empty();
        }
        Timeline parent = after.departments().of(code);
        if (!parent.exists()) {
            return Optional.of(
                    Breach.of(department, DepartmentField.PARENT, List.of(code), "changes.unknownDepartment", code));
        }
        return parent.firstGap(stretch.from(), stretch.to(), OrganisationRules::isOpen)
                .filter(day -> isOpen(stretch))
                .map(day -> Breach.of(
                        department,
                        DepartmentField.PARENT,
                        List.of(code),
                        "changes.closedParent",
                        label(department, day),
                        label(parent, day),
                        day));
    }

    private static Optional<Breach> nameless(Timeline person, Stretch stretch) {
        return stretch.text(EmployeeField.LAST_NAME) != null
                ? Optional.empty()
                : Optional.of(Breach.of(person, EmployeeField.LAST_NAME, List.of(), "changes.lastNameRequired"));
    }

    private Optional<Breach> sharedEmail(Timeline person, Stretch stretch) {
        String email = stretch.text(EmployeeField.EMAIL);
        if (email == null) {
            return Optional.empty();
        }
        return after.people()
                .everWith(EmployeeField.EMAIL, email)
                .filter(other -> !other.subject().equals(person.subject()))
                .flatMap(other -> other.stretches().stream())
                .filter(other -> email.equalsIgnoreCase(other.text(EmployeeField.EMAIL))
                        && other.overlaps(stretch.from(), stretch.to()))
                .findFirst()
                .map(other -> {
                    LocalDate day = Days.later(stretch.from(), other.from());
                    return Breach.of(
                            person,
                            EmployeeField.EMAIL,
                            List.of(other.subject()),
                            "changes.emailTaken",
                            label(person, day),
                            label(after.people().of(other.subject()), day),
                            day);
                });
    }

    /** A manager may have been hired later than the report, as rosters list only the current one, but not have left. */
    private Optional<Breach> withoutManager(Timeline person, Stretch stretch) {
        String number = stretch.text(EmployeeField.MANAGER);
        if (number == null) {
            return Optional.empty();
        }
        Timeline manager = after.people().of(number);
        if (!manager.exists()) {
            return Optional.of(
                    Breach.of(person, EmployeeField.MANAGER, List.of(number), "changes.unknownManager", number));
        }
        return manager.firstGap(
                        Days.later(stretch.from(), manager.stretches().get(0).from()), stretch.to(), any -> true)
                .map(day -> Breach.of(
                        person,
                        EmployeeField.MANAGER,
                        List.of(number),
                        "changes.managerLeft",
                        label(person, day),
                        label(manager, day),
                        day));
    }

    private Optional<Breach> withoutDepartment(Timeline person, Stretch stretch) {
        String code = stretch.text(EmployeeField.DEPARTMENT);
        if (code == null) {
            return Optional.empty();
        }
        Timeline department = after.departments().of(code);
        if (!department.exists()) {
            return Optional.of(
                    Breach.of(person, EmployeeField.DEPARTMENT, List.of(code), "changes.unknownDepartment", code));
        }
        LocalDate since = department.stretches().get(0).from();
        return department
                .firstGap(stretch.from(), stretch.to(), OrganisationRules::isOpen)
                .map(day -> Breach.of(
                        person,
                        EmployeeField.DEPARTMENT,
                        List.of(code),
                        day.isBefore(since) ? "changes.departmentNotYet" : "changes.closedDepartment",
                        label(person, day),
                        label(department, day),
                        day,
                        since));
    }

    private void findLoops(Set<String> changed, Timelines timelines, Field link, String code) {
        for (Loops.Loop loop : Loops.from(changed, timelines, link)) {
            Timeline first = timelines.of(loop.members().get(0));
            String named = loop.members().stream()
                    .limit(LONGEST_LOOP_NAMED)
                    .map(member -> label(timelines.of(member), loop.from()) + " → ")
                    .collect(Collectors.joining("", "", loop.members().size() > LONGEST_LOOP_NAMED ? "… → " : ""));
            breaches.add(Breach.of(first, link, loop.members(), code, loop.from(), named + label(first, loop.from())));
        }
    }

    private static boolean isOpen(Stretch department) {
        return !department.values().yes(DepartmentField.CLOSED);
    }
}
