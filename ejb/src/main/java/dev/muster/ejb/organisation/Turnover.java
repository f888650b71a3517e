package dev.muster.ejb.organisation;

import dev.muster.common.organisation.WorkforceReport;
import dev.muster.ejb.history.Employment;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.platform.Days;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Counts who came and went, month by month. */
final class Turnover {
    private Turnover() {}

    static List<WorkforceReport.MonthFigures> byMonth(Timelines people, LocalDate day, int months) {
        List<Employment> employments =
                people.all().flatMap(person -> person.employments().stream()).toList();
        return IntStream.range(0, months)
                .mapToObj(i -> day.withDayOfMonth(1).minusMonths(months - 1L - i))
                .map(start -> month(
                        employments,
                        start,
                        Days.earlier(day, start.plusMonths(1).minusDays(1))))
                .toList();
    }

    static BigDecimal overall(List<WorkforceReport.MonthFigures> months) {
        return percent(
                months.stream().mapToLong(WorkforceReport.MonthFigures::leavers).sum() * months.size(),
                months.stream()
                        .mapToLong(WorkforceReport.MonthFigures::headcount)
                        .sum());
    }

    private static WorkforceReport.MonthFigures month(List<Employment> employments, LocalDate first, LocalDate last) {
        int atStart = 0;
        int atEnd = 0;
        int joiners = 0;
        int leavers = 0;
        for (Employment employment : employments) {
            if (!employment.hireDate().isAfter(last) && !employment.end().isBefore(first)) {
                atStart += employment.hireDate().isAfter(first) ? 0 : 1;
                atEnd += employment.end().isBefore(last) ? 0 : 1;
                joiners += employment.hireDate().isBefore(first) ? 0 : 1;
                leavers += employment.end().isAfter(last) ? 0 : 1;
            }
        }
        return new WorkforceReport.MonthFigures(
                first, atEnd, joiners, leavers, percent(2L * leavers, (long) atStart + atEnd));
    }

    private static BigDecimal percent(long part, long whole) {
        return BigDecimal.valueOf(whole == 0 ? 0 : 100 * part)
                .divide(BigDecimal.valueOf(Math.max(1, whole)), 1, RoundingMode.HALF_UP);
    }
}
