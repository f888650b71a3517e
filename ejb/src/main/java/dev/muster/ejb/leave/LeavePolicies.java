package dev.muster.ejb.leave;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.leave.HolidayCalendar;
import dev.muster.common.leave.HolidaySettings;
import dev.muster.common.leave.LeaveType;
import dev.muster.common.leave.LeaveTypeSettings;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.payroll.calculation.BackPayCause;
import dev.muster.ejb.payroll.elements.PayEvents;
import dev.muster.ejb.platform.Codes;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Leave types and holiday calendars. Balances are derived, so a change to either applies to every year. */
@Stateless
@RolesAllowed(Roles.STAFF)
public class LeavePolicies {
    @Inject
    private LeaveStore store;

    @Inject
    private PayEvents events;

    @Inject
    private Locks locks;

    @Inject
    private Sql sql;

    @Inject
    private AuditTrail audit;

    @Inject
    private Clock clock;

    public List<LeaveType> types() {
        return store.types();
    }

    /** @param year this one unless given */
    public List<HolidayCalendar> calendars(@Nullable Integer year) {
        return store.holidays()
                .all(LeaveBalances.yearOr(year, LocalDate.now(clock).getYear()));
    }

    /** Unlike {@link #saveType}, never alters a type that exists. */
    @RolesAllowed(Roles.HR)
    public LeaveType createType(String code, LeaveTypeSettings settings) {
        lock(code, settings);
        Codes.requireFree("code", store.type(code).isPresent());
        return saveType(code, settings);
    }

    @RolesAllowed(Roles.HR)
    public LeaveType saveType(String code, LeaveTypeSettings settings) {
        lock(code, settings);
        LeaveType before = store.type(code).orElse(null);
        if (before != null
                && before.paid() != settings.paid()
                && sql.number("SELECT COUNT(*) FROM leave_request WHERE leave_type = ?", code) > 0) {
            throw Refusal.conflict("leave.paidIsFixed");
        }
        put("leave_type", code, before, settings);
        return LeaveType.of(code, settings);
    }

    /** Unlike {@link #saveCalendar}, never alters a calendar that exists. */
    @RolesAllowed(Roles.HR)
    public HolidayCalendar createCalendar(String code, HolidaySettings settings) {
        lock(code, settings);
        Codes.requireFree("code", calendar(code).isPresent());
        return saveCalendar(code, settings);
    }

    @RolesAllowed(Roles.HR)
    public HolidayCalendar saveCalendar(String code, HolidaySettings settings) {
        lock(code, settings);
        Holidays.check(settings);
        Optional<HolidaySettings> before = calendar(code).map(HolidayCalendar::settings);
        put("holiday_calendar", code, before.orElse(null), settings);
        if (before.isPresent()) {
            // A holiday amid unpaid leave changes what the leave costs.
            events.record(store.approvedUnpaid().stream()
                    .map(request -> new PayEvents.Event(
                            request.employee(),
                            null,
                            new BackPayCause(
                                    request.firstDay(), Sentence.of("working.causeLeave", request.firstDay()))))
                    .toList());
        }
        return calendar(code).orElseThrow();
    }

    private Optional<HolidayCalendar> calendar(String code) {
        return calendars(null).stream()
                .filter(calendar -> calendar.code().equals(code))
                .findFirst();
    }

    private void lock(String code, Object settings) {
        Constraints.require(settings);
        if (!Codes.isValid(code)) {
            throw Refusal.invalid("code", "leave.code");
        }
        locks.take(Locks.Name.REGISTER);
    }

    private void put(String table, String code, @Nullable Object before, Object settings) {
        sql.update(
                before == null
                        ? "INSERT INTO " + table + " (settings, code) VALUES (?, ?)"
                        : "UPDATE " + table + " SET settings = ? WHERE code = ?",
                Json.write(settings),
                code);
        audit.record(AuditEvent.of(AuditAction.LEAVE_SETTINGS_SAVED, code).changing(before, settings));
    }
}
