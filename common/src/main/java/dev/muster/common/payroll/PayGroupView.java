package dev.muster.common.payroll;

import dev.muster.common.payroll.payment.LedgerAccount;
import dev.muster.common.payroll.payment.Payer;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param nextPeriodStart where the next regular run must begin; null until the first, which may be for any period
 */
public record PayGroupView(
        String code,
        String currency,
        Frequency frequency,
        String rules,
        Proration proration,
        @Nullable Payer payer,
        List<LedgerAccount> accounts,
        @Nullable Integer calculateDaysAhead,
        @Nullable LocalDate nextPeriodStart)
        implements Serializable {}
