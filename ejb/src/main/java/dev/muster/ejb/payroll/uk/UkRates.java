package dev.muster.ejb.payroll.uk;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.elements.Band;
import java.math.BigDecimal;
import java.util.List;

/** One tax year's data file. */
record UkRates(Region england, Region scotland, Region wales, Insurance insurance, List<Loan> loans, Pension pension) {
    /** @param basicBand the position of the band that code BR stands for, from 0; D0, D1 and so on follow it */
    record Region(int basicBand, List<Band> bands) {}

    record Threshold(BigDecimal week, BigDecimal twoWeeks, BigDecimal fourWeeks, BigDecimal month) {
        BigDecimal per(Frequency frequency) {
            return switch (frequency.weeks()) {
                case 1 -> week;
                case 2 -> twoWeeks;
                case 4 -> fourWeeks;
                default -> month;
            };
        }
    }

    record Insurance(
            Threshold primary,
            Threshold upper,
            BigDecimal employerPercent,
            List<EmployeeRate> employee,
            List<EmployerThreshold> employer) {}

    record EmployeeRate(String letters, BigDecimal mainPercent, BigDecimal upperPercent) {}

    record EmployerThreshold(String letters, Threshold above) {}

    record Loan(String plan, BigDecimal yearlyThreshold, BigDecimal percent) {}

    record Pension(Threshold lower, Threshold upper, BigDecimal employeePercent, BigDecimal employerPercent) {}
}
