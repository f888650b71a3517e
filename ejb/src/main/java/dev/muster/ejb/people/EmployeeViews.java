package dev.muster.ejb.people;

import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.Sensitivity;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.changes.FieldCatalogue;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.platform.Days;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows people on one day as far as one caller may see them. */
public record EmployeeViews(Register register, LocalDate day, Viewer viewer, FieldCatalogue catalogue) {
    public Employee of(Stretch person) {
        Set<Sensitivity> shown = viewer.clearanceFor(person.subject());
        boolean job = shown.contains(Sensitivity.JOB);
        LocalDate asOn = Days.earlier(day, person.to());
        return new Employee(
                person.subject(),
                person.name(),
                person.overlaps(day, day),
                job ? person.employment().hireDate() : null,
                job ? person.employment().lastDay() : null,
                nameOf(register.departments(), person.text(EmployeeField.DEPARTMENT), asOn),
                nameOf(register.people(), person.text(EmployeeField.MANAGER), asOn),
                null,
                register.revision(),
                shown,
                visible(person.values().with(EmployeeField.PAY_GROUP, person.payGroup()), shown));
    }

    FieldValues visible(FieldValues values, Set<Sensitivity> shown) {
        return values.only(key -> shown.contains(catalogue.sensitivityOf(key)));
    }

    private static @Nullable String nameOf(Timelines timelines, @Nullable String subject, LocalDate on) {
        return subject == null ? null : timelines.of(subject).nameOn(on);
    }
}
