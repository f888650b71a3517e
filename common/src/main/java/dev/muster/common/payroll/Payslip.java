package dev.muster.common.payroll;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record Payslip(
        long run,
        boolean finalised,
        String employee,
        String name,
        @Nullable String department,
        String currency,
        LocalDate periodStart,
        LocalDate periodEnd,
        LocalDate payDate,
        BigDecimal gross,
        BigDecimal net,
        List<PayLine> lines)
        implements Serializable {}
