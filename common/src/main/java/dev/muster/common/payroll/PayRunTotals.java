package dev.muster.common.payroll;

import dev.muster.common.jobs.JobResult;
import java.math.BigDecimal;

/** @param payslips how many there are */
public record PayRunTotals(int payslips, BigDecimal gross, BigDecimal net) implements JobResult {}
