package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.payslips.PayLine;
import java.math.BigDecimal;
import java.util.List;

/** @param taxablePay after any deduction before tax that the rules themselves make */
public record Taxed(List<PayLine> lines, BigDecimal taxablePay) {}
