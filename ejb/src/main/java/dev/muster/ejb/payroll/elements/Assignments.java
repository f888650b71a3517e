package dev.muster.ejb.payroll.elements;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.changes.Fields;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.payroll.calculation.BackPayCause;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Days;
import dev.muster.ejb.platform.Scalars;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes elements recur for a group or a person. */
@Stateless
@RolesAllowed(Roles.PAYROLL)
public class Assignments {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ElementStore store;

    @Inject
    private Fields fields;

    @Inject
    private History history;

    @Inject
    private PayEvents events;

    @Inject
    private AuditTrail audit;

    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    public Page<Assignment> list(@Nullable String element, @Nullable String employee, Paging paging) {
        return paging.slice(store.assignments().stream()
                .filter(any -> (element == null || element.equals(any.element()))
                        && (employee == null || employee.equals(any.employee())))
                .toList());
    }

    public Assignment add(Assignment assignment) {
        var stored = new StoredAssignment(assignment);
        Constraints.require(assignment);
        check(stored.view(), history.lock());
        entities.persist(stored);
        entities.flush();
        return changed(null, stored.view(), assignment.from());
    }

    public Assignment end(long id, LocalDate lastDay) {
        Register register = history.lock();
        StoredAssignment stored = find(id);
        Assignment before = stored.view();
        stored.endOn(lastDay);
        check(stored.view(), register);
        return changed(before, stored.view(), Days.earlier(lastDay, requireNonNullElse(before.to(), Stretch.OPEN)));
    }

    /** As if it had never been made: what it has paid is taken back. */
    public void remove(long id) {
        history.lock();
        StoredAssignment stored = find(id);
        entities.remove(stored);
        changed(stored.view(), null, stored.view().from());
    }

    private Assignment changed(@Nullable Assignment before, @Nullable Assignment after, LocalDate from) {
        Assignment either = after != null ? after : requireNonNull(before);
        events.record(List.of(new PayEvents.Event(
                either.employee(),
                either.payGroup(),
                new BackPayCause(from, Sentence.of("working.causeElement", either.element(), from)))));
        audit.record(AuditEvent.of(
                        AuditAction.ASSIGNMENT_CHANGED,
                        either.element() + " "
                                + requireNonNullElse(either.employee(), String.valueOf(either.payGroup())))
                .changing(before, after));
        return either;
    }

    private void check(Assignment assignment, Register register) {
        PayElement element = store.find(assignment.element())
                .orElseThrow(() -> Refusal.invalid("element", "elements.unknown", assignment.element()));
        LocalDate last = assignment.to() == null ? Stretch.OPEN : Scalars.inRange("to", assignment.to());
        if (Scalars.inRange("from", assignment.from()).isAfter(last)) {
            throw Refusal.invalid("to", "general.endsBeforeStart");
        }
        if ((assignment.payGroup() == null) == (assignment.employee() == null)) {
            throw Refusal.invalid("employee", "elements.groupOrPerson");
        }
        if (assignment.employee() != null
                && !register.people().of(assignment.employee()).exists()) {
            throw Refusal.invalid("employee", "people.unknown", assignment.employee());
        }
        if (assignment.payGroup() != null
                && !fields.catalogue()
                        .require(EmployeeField.PAY_GROUP.key())
                        .choices()
                        .contains(assignment.payGroup())) {
            throw Refusal.invalid("payGroup", "payroll.unknownGroup", assignment.payGroup());
        }
        ElementSettings settings = element.nearest(assignment.from());
        if (assignment.figure() == null
                && settings.figure() == null
                && settings.method() != ElementSettings.Method.BANDS) {
            throw Refusal.invalid("figure", "general.required");
        }
        if (assignment.monthly() && settings.method().needsBase()) {
            throw Refusal.invalid("monthly", "elements.notMonthly");
        }
        // Entering one twice would pay it twice.
        if (store.assignments().stream()
                .filter(other -> other.element().equals(assignment.element())
                        && Objects.equals(other.employee(), assignment.employee()))
                .anyMatch(other -> !Objects.equals(assignment.id(), other.id())
                        && Objects.equals(other.payGroup(), assignment.payGroup())
                        && (other.covers(assignment.from()) || assignment.covers(other.from())))) {
            throw Refusal.conflict("elements.assignedAlready", assignment.element());
        }
    }

    private StoredAssignment find(long id) {
        return Optional.ofNullable(entities.find(StoredAssignment.class, id))
                .orElseThrow(() -> Refusal.notFound("elements.noSuchAssignment", id));
    }
}
