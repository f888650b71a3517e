package dev.muster.ejb.leave;

import dev.muster.common.leave.LeaveAdjustment;
import dev.muster.common.leave.LeaveType;
import dev.muster.common.leave.NewLeave;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.payroll.calculation.Absence;
import dev.muster.ejb.platform.Days;
import dev.muster.ejb.platform.Scalars;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a request must be.
 *
 * @param others the person's requests of every type that stand, without this one
 */
record LeaveRules(
        Timeline person,
        LeaveType type,
        Holidays holidays,
        List<LeaveRequest> others,
        List<LeaveAdjustment> adjustments) {
    static final int MOST_YEARS = 3;

    static void checkDates(NewLeave leave) {
        if (Scalars.inRange("to", leave.to()).isBefore(Scalars.inRange("from", leave.from()))) {
            throw Refusal.invalid("to", "general.endsBeforeStart");
        }
        if (!leave.to().isBefore(leave.from().plusYears(MOST_YEARS))) {
            throw Refusal.invalid("to", "leave.tooLong", MOST_YEARS);
        }
        if (leave.halfDays().stream().anyMatch(day -> day.isBefore(leave.from()) || day.isAfter(leave.to()))) {
            throw Refusal.invalid("halfDays", "leave.halfDayOutside");
        }
    }

    void check(LeaveRequest request) {
        List<Absence> days = request.days(person, holidays);
        days.stream().filter(day -> person.on(day.day()) == null).findFirst().ifPresent(day -> {
            throw Refusal.invalid("from", "leave.notEmployed", day.day());
        });
        if (days.stream().noneMatch(Absence::working)) {
            throw Refusal.invalid("from", "leave.noWorkingDay");
        }
        Map<LocalDate, BigDecimal> away = others.stream()
                .flatMap(other -> other.days(person, holidays).stream())
                .collect(Collectors.toMap(Absence::day, Absence::share, BigDecimal::add));
        days.stream()
                .filter(day -> day.share()
                                .add(away.getOrDefault(day.day(), BigDecimal.ZERO))
                                .compareTo(BigDecimal.ONE)
                        > 0)
                .findFirst()
                .ifPresent(day -> {
                    throw Refusal.invalid("from", "leave.overlap", day.day());
                });
        if (type.annualDays() != null) {
            requireCover(
                    request,
                    away.keySet().stream().reduce(days.get(days.size() - 1).day(), Days::later));
        }
    }

    /** Late leave also takes from the carry-over, which a later year may have spent. */
    private void requireCover(LeaveRequest request, LocalDate lastAway) {
        List<LeaveRequest> ofType = others.stream()
                .filter(other -> other.type().equals(type.code()))
                .toList();
        var without = new LeaveAccount(person, type, holidays, ofType, adjustments);
        var with = new LeaveAccount(
                person,
                type,
                holidays,
                Stream.concat(ofType.stream(), Stream.of(request)).toList(),
                adjustments);
        for (int year = type.yearOf(request.firstDay()); year <= type.yearOf(lastAway); year++) {
            BigDecimal left = with.leftAtBest(year);
            if (left.signum() < 0 && left.compareTo(without.leftAtBest(year)) < 0) {
                throw Refusal.invalid("to", "leave.overdrawn", year, left.negate());
            }
        }
    }
}
