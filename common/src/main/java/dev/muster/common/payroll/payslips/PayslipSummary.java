package dev.muster.common.payroll.payslips;

import java.io.Serializable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public record PayslipSummary(
        String employee, String name, @Nullable String department, BigDecimal gross, BigDecimal net)
        implements Serializable {}
