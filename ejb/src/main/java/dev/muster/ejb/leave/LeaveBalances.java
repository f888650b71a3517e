package dev.muster.ejb.leave;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.leave.LeaveAdjustment;
import dev.muster.common.leave.LeaveBalance;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.access.Viewers;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Someone's balances, for them, the managers above them, and those who read everything. */
@Stateless
@RolesAllowed(Roles.STAFF)
public class LeaveBalances {
    @Inject
    private LeaveStore store;

    @Inject
    private Viewers viewers;

    @Inject
    private Locks locks;

    @Inject
    private Sql sql;

    @Inject
    private AuditTrail audit;

    @Inject
    private Clock clock;

    static int yearOr(@Nullable Integer year, int current) {
        if (year != null && (year < 1900 || year > 2199)) {
            throw Refusal.invalid("year", "general.between", 1900, 2199);
        }
        return requireNonNullElse(year, current);
    }

    /** @param year in which the leave year begins; the current one unless given */
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public List<LeaveBalance> of(String employee, @Nullable Integer year) {
        Viewer viewer = viewers.current();
        if (!viewer.seesJobOf(employee)) {
            throw Refusal.forbidden("general.forbidden");
        }
        Timeline person = viewer.people().of(employee);
        if (!person.exists()) {
            throw Refusal.notFound("people.unknown", employee);
        }
        Holidays holidays = store.holidays();
        List<LeaveRequest> requests = store.standingOf(employee);
        return store.types().stream()
                .map(type -> new LeaveAccount(
                                person,
                                type,
                                holidays,
                                requests.stream()
                                        .filter(request -> request.type().equals(type.code()))
                                        .toList(),
                                store.adjustments(employee, type.code()))
                        .balance(yearOr(year, type.yearOf(LocalDate.now(clock)))))
                .toList();
    }

    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public LeaveBalance of(String employee, String type, @Nullable Integer year) {
        return of(employee, year).stream()
                .filter(balance -> balance.type().equals(type))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("leave.unknownType", type));
    }

    /** To take one back, enter its negative. */
    @RolesAllowed(Roles.HR)
    public LeaveBalance adjust(String employee, String type, LeaveAdjustment adjustment) {
        Constraints.require(adjustment);
        locks.take(Locks.Name.REGISTER);
        if (of(employee, type, adjustment.year()).entitled() == null) {
            throw Refusal.invalid("type", "leave.noBalance");
        }
        if (viewers.current().is(employee)) {
            throw Refusal.forbidden("leave.own");
        }
        sql.update(
                "INSERT INTO leave_adjustment (employee, leave_type, leave_year, days, reason) VALUES (?, ?, ?, ?, ?)",
                employee,
                type,
                adjustment.year(),
                adjustment.days(),
                adjustment.reason());
        audit.record(AuditEvent.of(AuditAction.LEAVE_ADJUSTED, employee)
                .because(type)
                .changing(null, adjustment));
        return of(employee, type, adjustment.year());
    }
}
