package dev.muster.ejb.leave;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.leave.HolidaySettings;
import dev.muster.common.leave.LeaveAdjustment;
import dev.muster.common.leave.LeaveQuery;
import dev.muster.common.leave.LeaveStatus;
import dev.muster.common.leave.LeaveType;
import dev.muster.common.leave.LeaveTypeSettings;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.Field;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.changes.FieldChoices;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.payroll.calculation.Absence;
import dev.muster.ejb.payroll.run.UnpaidLeave;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Sql;
import dev.muster.ejb.privacy.Erased;
import dev.muster.ejb.privacy.PersonalData;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

@ApplicationScoped
class LeaveStore implements FieldChoices, UnpaidLeave, PersonalData {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private History history;

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    @Override
    public Field field() {
        return EmployeeField.HOLIDAY_CALENDAR;
    }

    @Override
    public List<String> choices() {
        return sql.list("SELECT code FROM holiday_calendar ORDER BY code", row -> row.getString(1));
    }

    @Override
    public Function<Timeline, List<Absence>> asApprovedNow() {
        Holidays holidays = holidays();
        Map<String, List<LeaveRequest>> unpaid =
                approvedUnpaid().stream().collect(Collectors.groupingBy(LeaveRequest::employee));
        return person -> unpaid.getOrDefault(person.subject(), List.of()).stream()
                .flatMap(request -> request.days(person, holidays).stream())
                .toList();
    }

    @Override
    public List<Holding> about(String employee) {
        var nobody = new Viewer(false, null, history.current().people(), LocalDate.now(clock));
        Holidays holidays = holidays();
        return List.of(
                new Holding(
                        "leave",
                        Roles.HR,
                        requestsOf(employee).stream()
                                .map(request ->
                                        request.view(type(request.type()).orElseThrow(), holidays, nobody, false))
                                .toList()),
                new Holding(
                        "leaveAdjustments",
                        Roles.HR,
                        types().stream()
                                .flatMap(type -> adjustments(employee, type.code()).stream())
                                .toList()));
    }

    /** Approved unpaid leave stays, because pay rests on it. Any other may tell of the person's health. */
    @Override
    public void erase(Erased person) {
        requestsOf(person.number()).stream()
                .filter(request -> request.status() != LeaveStatus.APPROVED
                        || type(request.type()).orElseThrow().paid())
                .forEach(entities::remove);
        entities.flush();
        sql.update("UPDATE leave_request SET note = NULL WHERE employee = ?", person.number());
        sql.update("DELETE FROM leave_adjustment WHERE employee = ?", person.number());
        sql.update(
                "UPDATE audit_entry SET reason = NULL, old_value = NULL, new_value = NULL WHERE action LIKE 'LEAVE%' AND subject = ?",
                person.number());
    }

    List<LeaveType> types() {
        return sql.list(
                "SELECT code, settings FROM leave_type ORDER BY code",
                row -> LeaveType.of(row.getString(1), Json.read(row.getString(2), LeaveTypeSettings.class)));
    }

    Optional<LeaveType> type(String code) {
        return types().stream().filter(type -> type.code().equals(code)).findFirst();
    }

    Holidays holidays() {
        Map<String, HolidaySettings> calendars = new TreeMap<>();
        sql.each(
                "SELECT code, settings FROM holiday_calendar",
                row -> calendars.put(row.getString(1), Json.read(row.getString(2), HolidaySettings.class)));
        return new Holidays(calendars);
    }

    List<LeaveRequest> requestsOf(String employee) {
        return select("r.employee = ?1", employee);
    }

    List<LeaveRequest> standingOf(String employee) {
        return requestsOf(employee).stream()
                .filter(request -> request.status().stands())
                .toList();
    }

    /** By first day. */
    List<LeaveRequest> matching(LeaveQuery query) {
        LocalDate from = requireNonNullElse(query.from(), LocalDate.of(1900, 1, 1));
        LocalDate to = requireNonNullElse(query.to(), Stretch.OPEN);
        String touching = "r.lastDay >= ?1 AND r.firstDay <= ?2";
        List<LeaveRequest> found = query.employee() != null
                ? select(touching + " AND r.employee = ?3", from, to, query.employee())
                : query.status() != null
                        ? select(touching + " AND r.status = ?3", from, to, query.status())
                        : select(touching, from, to);
        return found.stream()
                .filter(request -> query.status() == null || request.status() == query.status())
                .toList();
    }

    List<LeaveRequest> approvedUnpaid() {
        return types().stream()
                .filter(type -> !type.paid())
                .flatMap(type ->
                        select("r.status = ?1 AND r.leaveType = ?2", LeaveStatus.APPROVED, type.code()).stream())
                .toList();
    }

    List<LeaveAdjustment> adjustments(String employee, String type) {
        return sql.list(
                "SELECT leave_year, days, reason FROM leave_adjustment WHERE employee = ? AND leave_type = ?",
                row -> new LeaveAdjustment(
                        row.getInt(1), requireNonNull(Sql.unpadded(row.getBigDecimal(2))), row.getString(3)),
                employee,
                type);
    }

    private List<LeaveRequest> select(String condition, Object... parameters) {
        TypedQuery<LeaveRequest> query = entities.createQuery(
                "SELECT r FROM LeaveRequest r WHERE " + condition + " ORDER BY r.firstDay, r.id", LeaveRequest.class);
        IntStream.range(0, parameters.length).forEach(i -> query.setParameter(i + 1, parameters[i]));
        return query.getResultList();
    }
}
