package dev.muster.ejb.leave;

import static java.util.Objects.requireNonNull;

import dev.muster.common.leave.LeaveAdjustment;
import dev.muster.common.leave.LeaveBalance;
import dev.muster.common.leave.LeaveStatus;
import dev.muster.common.leave.LeaveType;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.payroll.calculation.Absence;
import dev.muster.ejb.platform.Days;
import dev.muster.ejb.platform.Sql;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/**
 * One person's balances of one type, derived from their history, requests and adjustments.
 *
 * @param requests those of this type that stand
 */
record LeaveAccount(
        Timeline person,
        LeaveType type,
        Holidays holidays,
        List<LeaveRequest> requests,
        List<LeaveAdjustment> adjustments) {
    private static final int FULL_WEEK = 5;

    LeaveBalance balance(int year) {
        BigDecimal carried = BigDecimal.ZERO;
        int first = person.exists() && type.annualDays() != null
                ? type.yearOf(person.stretches().get(0).from())
                : year;
        for (int earlier = first; earlier < year; earlier++) {
            carried = requireNonNull(balance(earlier, carried).remaining()).min(type.carryOverMax());
        }
        return balance(year, carried);
    }

    /** What would be left of a year if every pending request were approved, also those of earlier years. */
    BigDecimal leftAtBest(int year) {
        BigDecimal left = BigDecimal.ZERO;
        for (int each = type.yearOf(person.stretches().get(0).from()); each <= year; each++) {
            LeaveBalance balance = balance(each, left.min(type.carryOverMax()));
            left = requireNonNull(balance.remaining()).subtract(balance.pending());
        }
        return left;
    }

    private LeaveBalance balance(int year, BigDecimal carriedIn) {
        List<LeaveAdjustment> ofYear = adjustments.stream()
                .filter(adjustment -> adjustment.year() == year)
                .toList();
        BigDecimal adjusted = ofYear.stream().map(LeaveAdjustment::days).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal entitled = type.annualDays() == null ? null : entitled(type.annualDays(), year);
        BigDecimal taken = days(year, LeaveStatus.APPROVED);
        return new LeaveBalance(
                type.code(),
                type.name(),
                year,
                entitled,
                carriedIn,
                adjusted,
                taken,
                days(year, LeaveStatus.PENDING),
                entitled == null ? null : entitled.add(carriedIn).add(adjusted).subtract(taken),
                ofYear);
    }

    /** By the days employed and the days worked a week, rounded half up to a hundredth of a day. */
    private BigDecimal entitled(BigDecimal annualDays, int year) {
        LocalDate start = LocalDate.of(year, type.firstMonth(), 1);
        LocalDate end = start.plusYears(1).minusDays(1);
        long share = person.stretches().stream()
                .mapToLong(stretch -> Days.count(Days.later(start, stretch.from()), Days.earlier(end, stretch.to()))
                        * start.datesUntil(start.plusWeeks(1))
                                .filter(stretch::worksOn)
                                .count())
                .sum();
        return requireNonNull(Sql.unpadded(annualDays
                .multiply(BigDecimal.valueOf(share))
                .divide(BigDecimal.valueOf((long) FULL_WEEK * Days.count(start, end)), 2, RoundingMode.HALF_UP)));
    }

    private BigDecimal days(int year, LeaveStatus status) {
        return requests.stream()
                .filter(request -> request.status() == status
                        && year - type.yearOf(request.firstDay()) <= LeaveRules.MOST_YEARS
                        && year >= type.yearOf(request.firstDay()))
                .flatMap(request -> request.days(person, holidays).stream())
                .filter(day -> day.working() && type.yearOf(day.day()) == year)
                .map(Absence::share)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
