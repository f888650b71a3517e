package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.Frequency;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import org.jspecify.annotations.Nullable;

/** @param end inclusive */
public record PayPeriod(LocalDate start, LocalDate end) {
    /**
     * @param anchor any period's first day; without one, periods of weeks are not known yet, and the day stands alone
     */
    public static PayPeriod containing(LocalDate day, Frequency frequency, @Nullable LocalDate anchor) {
        LocalDate monthEnd = day.with(TemporalAdjusters.lastDayOfMonth());
        if (frequency == Frequency.MONTHLY) {
            return new PayPeriod(day.withDayOfMonth(1), monthEnd);
        }
        if (frequency == Frequency.SEMI_MONTHLY) {
            return day.getDayOfMonth() <= 15
                    ? new PayPeriod(day.withDayOfMonth(1), day.withDayOfMonth(15))
                    : new PayPeriod(day.withDayOfMonth(16), monthEnd);
        }
        if (anchor == null) {
            return new PayPeriod(day, day);
        }
        int length = 7 * frequency.weeks();
        LocalDate start = day.minusDays(Math.floorMod(day.toEpochDay() - anchor.toEpochDay(), length));
        return new PayPeriod(start, start.plusDays(length - 1L));
    }

    boolean contains(LocalDate day) {
        return !day.isBefore(start) && !day.isAfter(end);
    }
}
