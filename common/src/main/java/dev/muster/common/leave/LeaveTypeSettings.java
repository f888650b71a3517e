package dev.muster.common.leave;

import dev.muster.common.people.Amount;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * @param annualDays for a five-day week; without it there is no balance to run out of
 * @param carryOverMax none unless given
 * @param firstMonth of the leave year, from 1; January unless given
 */
public record LeaveTypeSettings(
        @Size(max = 60, message = "general.tooLong") @Nullable String name,
        boolean paid,
        @Amount @DecimalMax(value = "366", message = "leave.tooManyDays") @Nullable BigDecimal annualDays,
        @Amount @DecimalMax(value = "366", message = "leave.tooManyDays") @Nullable BigDecimal carryOverMax,
        @Min(value = 1, message = "leave.month") @Max(value = 12, message = "leave.month") @Nullable Integer firstMonth)
        implements Serializable {}
