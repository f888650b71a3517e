package dev.muster.ejb.leave;

import dev.muster.common.leave.LeaveStatus;
import dev.muster.common.leave.LeaveType;
import dev.muster.common.leave.LeaveView;
import dev.muster.common.leave.NewLeave;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.payroll.calculation.Absence;
import dev.muster.ejb.platform.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pending until someone else approves or rejects it. It can be cancelled until it is rejected. */
@Entity
@Table(name = "leave_request")
public class LeaveRequest {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String employee;

    @Column(name = "leave_type")
    private String leaveType;

    @Column(name = "first_day")
    private LocalDate firstDay;

    @Column(name = "last_day")
    private LocalDate lastDay;

    @Column(name = "half_days")
    private String halfDays;

    @Enumerated(EnumType.STRING)
    private LeaveStatus status = LeaveStatus.PENDING;

    private @Nullable String note;

    @Column(name = "decided_by")
    private @Nullable String decidedBy;

    protected LeaveRequest() {}

    LeaveRequest(String employee, NewLeave leave) {
        this.employee = employee;
        leaveType = leave.type();
        firstDay = leave.from();
        lastDay = leave.to();
        note = leave.note();
        halfDays = Json.write(leave.halfDays().stream().distinct().sorted().toList());
    }

    String employee() {
        return employee;
    }

    String type() {
        return leaveType;
    }

    LocalDate firstDay() {
        return firstDay;
    }

    LeaveStatus status() {
        return status;
    }

    /** Every calendar day from the first to the last. */
    List<Absence> days(Timeline person, Holidays holidays) {
        return firstDay.datesUntil(lastDay.plusDays(1))
                .map(day -> new Absence(
                        day,
                        halfDays.contains(day.toString()) ? HALF : BigDecimal.ONE,
                        holidays.isWorkingDay(person, day)))
                .toList();
    }

    void decide(LeaveStatus outcome, String by) {
        if (outcome == LeaveStatus.CANCELLED ? !status.stands() : status != LeaveStatus.PENDING) {
            throw Refusal.conflict("leave.decided");
        }
        status = outcome;
        decidedBy = by;
    }

    /** Nobody approves their own leave, whatever their roles. */
    boolean mayBeDecidedBy(Viewer viewer, boolean hr) {
        return !viewer.is(employee) && (hr || viewer.managesDirectly(employee));
    }

    /** Leave that has begun has been taken, so its person cannot give it back to themselves. */
    boolean mayBeCancelledBy(Viewer viewer, boolean hr) {
        return mayBeDecidedBy(viewer, hr)
                || (viewer.is(employee) && (status != LeaveStatus.APPROVED || firstDay.isAfter(viewer.today())));
    }

    LeaveView view(LeaveType type, Holidays holidays, Viewer viewer, boolean hr) {
        Timeline person = viewer.people().of(employee);
        BigDecimal days = days(person, holidays).stream()
                .filter(Absence::working)
                .map(Absence::share)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new LeaveView(
                id,
                employee,
                person.nameOn(viewer.today()),
                leaveType,
                type.name(),
                firstDay,
                lastDay,
                Json.readList(halfDays, LocalDate.class),
                days,
                status,
                note,
                decidedBy,
                status == LeaveStatus.PENDING && mayBeDecidedBy(viewer, hr),
                status.stands() && mayBeCancelledBy(viewer, hr));
    }
}
