package dev.muster.ejb.payroll.us;

import java.math.BigDecimal;
import java.util.List;

/** One year's data file. */
record UsRates(
        List<Status> withholding,
        BigDecimal socialSecurityPercent,
        BigDecimal socialSecurityWageBase,
        BigDecimal medicarePercent,
        BigDecimal additionalMedicarePercent,
        BigDecimal additionalMedicareAbove) {
    /** @param allowance what Worksheet 1A takes off yearly wages unless the box in step 2 is ticked */
    record Status(String filingStatus, BigDecimal allowance, List<Bracket> standard, List<Bracket> step2) {}

    record Bracket(BigDecimal atLeast, BigDecimal baseTax, BigDecimal percent) {}
}
