package dev.muster.ejb.payroll.uk;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.people.TaxDetails;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.payroll.calculation.Payment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Contributions on qualifying earnings. The member's own is taken before income tax, as in a net pay arrangement.
 */
final class WorkplacePension {
    private WorkplacePension() {}

    static List<PayLine> of(Payment payment, UkRates.Pension rates) {
        TaxDetails member = payment.tax();
        return member.pension()
                ? List.of(
                        line(
                                "PENSION_EMPLOYEE",
                                LineKind.DEDUCTION,
                                requireNonNullElse(member.pensionPercent(), rates.employeePercent()),
                                payment,
                                rates),
                        line(
                                "PENSION_EMPLOYER",
                                LineKind.EMPLOYER_COST,
                                requireNonNullElse(member.employerPensionPercent(), rates.employerPercent()),
                                payment,
                                rates))
                : List.of();
    }

    private static PayLine line(
            String element, LineKind kind, BigDecimal percent, Payment payment, UkRates.Pension rates) {
        BigDecimal lower = rates.lower().per(payment.frequency());
        BigDecimal upper = rates.upper().per(payment.frequency());
        BigDecimal qualifying =
                payment.contributoryPayOfTaxPeriod().min(upper).subtract(lower).max(BigDecimal.ZERO);
        return payment.rest(
                element,
                kind,
                qualifying.multiply(percent).movePointLeft(2).setScale(2, RoundingMode.HALF_UP),
                List.of(Sentence.of("working.pension", percent, qualifying, lower, upper)));
    }
}
