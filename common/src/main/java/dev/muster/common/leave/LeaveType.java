package dev.muster.common.leave;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record LeaveType(
        String code,
        String name,
        boolean paid,
        @Nullable BigDecimal annualDays,
        BigDecimal carryOverMax,
        int firstMonth)
        implements Serializable {
    public static LeaveType of(String code, LeaveTypeSettings settings) {
        return new LeaveType(
                code,
                settings.name() == null || settings.name().isBlank() ? code : settings.name(),
                settings.paid(),
                settings.annualDays(),
                requireNonNullElse(settings.carryOverMax(), BigDecimal.ZERO),
                requireNonNullElse(settings.firstMonth(), 1));
    }

    /** The calendar year in which the day's leave year begins. */
    public int yearOf(LocalDate day) {
        return day.minusMonths(firstMonth - 1L).getYear();
    }
}
