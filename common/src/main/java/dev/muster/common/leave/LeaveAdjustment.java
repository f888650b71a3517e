package dev.muster.common.leave;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.math.BigDecimal;

/** @param days negative to take some away */
public record LeaveAdjustment(
        int year,
        @Digits(integer = 3, fraction = 2, message = "leave.tooManyDays") BigDecimal days,
        @NotBlank(message = "changes.reasonRequired") @Size(max = 500, message = "general.tooLong") String reason)
        implements Serializable {}
