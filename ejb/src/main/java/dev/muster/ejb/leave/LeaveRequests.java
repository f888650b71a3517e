package dev.muster.ejb.leave;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.leave.LeaveQuery;
import dev.muster.common.leave.LeaveStatus;
import dev.muster.common.leave.LeaveType;
import dev.muster.common.leave.LeaveView;
import dev.muster.common.leave.NewLeave;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.access.Viewers;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.payroll.elements.PayEvents;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Constraints;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.OutputStream;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writers take turns under the register's lock, so two requests that race cannot both have the same day or
 * balance.
 */
@Stateless
@RolesAllowed(Roles.STAFF)
public class LeaveRequests {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private LeaveStore store;

    @Inject
    private Viewers viewers;

    @Inject
    private History history;

    @Inject
    private PayEvents events;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    /** Those that the caller may see, by first day. */
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public Page<LeaveView> list(LeaveQuery query, Paging paging) {
        Viewer viewer = viewers.current();
        if (query.employee() != null && !viewer.seesJobOf(query.employee())) {
            throw Refusal.forbidden("general.forbidden");
        }
        return paging.slice(visible(query, viewer)).map(views(viewer));
    }

    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public Page<LeaveView> waitingForCaller(Paging paging) {
        Viewer viewer = viewers.current();
        boolean hr = caller.hasAny(Roles.HR);
        return paging.slice(store.matching(new LeaveQuery(null, LeaveStatus.PENDING, null, null)).stream()
                        .filter(request -> request.mayBeDecidedBy(viewer, hr))
                        .toList())
                .map(views(viewer));
    }

    /** The approved leave that the caller may see, from a year back. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void writeCalendar(OutputStream out) {
        Viewer viewer = viewers.current();
        ICalendar.write(
                visible(
                                new LeaveQuery(
                                        null,
                                        LeaveStatus.APPROVED,
                                        viewer.today().minusYears(1),
                                        null),
                                viewer)
                        .stream()
                        .map(views(viewer))
                        .toList(),
                clock.instant(),
                out);
    }

    /** For oneself or, as hr, for anyone. */
    public LeaveView request(NewLeave leave) {
        Constraints.require(leave);
        history.lock();
        Viewer viewer = viewers.current();
        String employee = requireNonNullElse(leave.employee(), requireNonNullElse(viewer.employee(), ""));
        if (!viewer.is(employee) && !caller.hasAny(Roles.HR)) {
            throw Refusal.forbidden("general.forbidden");
        }
        LeaveRules.checkDates(leave);
        var request = new LeaveRequest(employee, leave);
        check(request, viewer);
        entities.persist(request);
        entities.flush();
        return audited(AuditAction.LEAVE_REQUESTED, request, viewer);
    }

    /** @param outcome approved, rejected or cancelled */
    public LeaveView decide(long id, LeaveStatus outcome) {
        history.lock();
        Viewer viewer = viewers.current();
        LeaveRequest request = Optional.ofNullable(entities.find(LeaveRequest.class, id))
                .orElseThrow(() -> Refusal.notFound("leave.notFound", id));
        boolean hr = caller.hasAny(Roles.HR);
        if (outcome == LeaveStatus.CANCELLED
                ? !request.mayBeCancelledBy(viewer, hr)
                : !request.mayBeDecidedBy(viewer, hr)) {
            throw Refusal.forbidden(viewer.is(request.employee()) ? "leave.own" : "general.forbidden");
        }
        boolean changesPay = outcome == LeaveStatus.APPROVED || request.status() == LeaveStatus.APPROVED;
        request.decide(outcome, caller.name());
        if (outcome == LeaveStatus.APPROVED) {
            check(request, viewer);
        }
        if (changesPay && !store.type(request.type()).orElseThrow().paid()) {
            events.affect(
                    request.employee(), request.firstDay(), Sentence.of("working.causeLeave", request.firstDay()));
        }
        return audited(AuditAction.LEAVE_DECIDED, request, viewer);
    }

    private void check(LeaveRequest request, Viewer viewer) {
        Timeline person = viewer.people().of(request.employee());
        if (!person.exists()) {
            throw Refusal.invalid("employee", "people.unknown", request.employee());
        }
        LeaveType type = store.type(request.type())
                .orElseThrow(() -> Refusal.invalid("type", "leave.unknownType", request.type()));
        new LeaveRules(
                        person,
                        type,
                        store.holidays(),
                        store.standingOf(request.employee()).stream()
                                .filter(other -> !other.equals(request))
                                .toList(),
                        store.adjustments(request.employee(), type.code()))
                .check(request);
    }

    private List<LeaveRequest> visible(LeaveQuery query, Viewer viewer) {
        return store.matching(query).stream()
                .filter(request -> viewer.seesJobOf(request.employee()))
                .toList();
    }

    private LeaveView audited(AuditAction action, LeaveRequest request, Viewer viewer) {
        LeaveView view = views(viewer).apply(request);
        audit.record(AuditEvent.of(action, request.employee())
                .because(view.type() + " " + view.from() + " – " + view.to() + ": " + view.status()));
        return view;
    }

    private Function<LeaveRequest, LeaveView> views(Viewer viewer) {
        Map<String, LeaveType> types = store.types().stream().collect(Collectors.toMap(LeaveType::code, type -> type));
        Holidays holidays = store.holidays();
        boolean hr = caller.hasAny(Roles.HR);
        return request -> request.view(requireNonNull(types.get(request.type())), holidays, viewer, hr);
    }
}
