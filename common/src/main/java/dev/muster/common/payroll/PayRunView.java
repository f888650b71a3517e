package dev.muster.common.payroll;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param job the latest calculation
 * @param payslips how many there are
 * @param warnings the first of the notices that do not stand in the way
 * @param errors the first of the notices that keep the run from being finalised
 */
public record PayRunView(
        long id,
        String payGroup,
        PayRunKind kind,
        PayRunStatus status,
        LocalDate periodStart,
        LocalDate periodEnd,
        LocalDate payDate,
        String currency,
        long job,
        int payslips,
        BigDecimal gross,
        BigDecimal net,
        String calculatedBy,
        @Nullable String finalisedBy,
        @Nullable Instant finalisedAt,
        int taxYear,
        @Nullable Long reverses,
        @Nullable Long reversedBy,
        List<PayNotice> warnings,
        List<PayNotice> errors)
        implements Serializable {}
