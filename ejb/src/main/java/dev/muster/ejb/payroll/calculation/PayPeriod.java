package dev.muster.ejb.payroll.calculation;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** @param end inclusive */
public record PayPeriod(LocalDate start, LocalDate end) {
    public static PayPeriod monthOf(LocalDate day) {
        return new PayPeriod(day.withDayOfMonth(1), day.with(TemporalAdjusters.lastDayOfMonth()));
    }
}
