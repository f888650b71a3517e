package dev.muster.ejb.payroll.us;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.people.TaxDetails;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.payroll.calculation.Payment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The percentage method of Publication 15-T, Worksheet 1A, rounded half up to the cent once. */
final class Withholding {
    static final String ELEMENT = "FEDERAL_INCOME_TAX";

    private Withholding() {}

    static PayLine of(Payment payment, UsRates rates) {
        TaxDetails form = payment.tax();
        // Someone who has handed in no Form W-4 is treated as single.
        String filing = requireNonNullElse(form.filingStatus(), "SINGLE");
        UsRates.Status status = rates.withholding().stream()
                .filter(any -> any.filingStatus().equals(filing))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("tax.filingStatus", "payroll.notInTaxYear", filing));
        BigDecimal periods = BigDecimal.valueOf(payment.frequency().periodsAYear());
        BigDecimal wages = payment.taxablePay().add(payment.earlier().taxablePay());
        BigDecimal takenOff = orZero(form.deductions()).add(form.step2() ? BigDecimal.ZERO : status.allowance());
        BigDecimal yearly = wages.multiply(periods)
                .add(orZero(form.otherIncome()))
                .subtract(takenOff)
                .max(BigDecimal.ZERO);
        UsRates.Bracket bracket = (form.step2() ? status.step2() : status.standard())
                .stream()
                        .filter(any -> any.atLeast().compareTo(yearly) <= 0)
                        .max(Comparator.comparing(UsRates.Bracket::atLeast))
                        .orElseThrow();
        BigDecimal yearlyTax = bracket.baseTax()
                .add(yearly.subtract(bracket.atLeast())
                        .multiply(bracket.percent())
                        .movePointLeft(2));
        BigDecimal tax = yearlyTax
                .subtract(orZero(form.credits()))
                .max(BigDecimal.ZERO)
                .add(orZero(form.extra()).multiply(periods))
                .divide(periods, 2, RoundingMode.HALF_UP);
        // Withholding cannot exceed the wages that it is taken from.
        return payment.rest(
                ELEMENT,
                LineKind.DEDUCTION,
                tax.min(wages.max(BigDecimal.ZERO)),
                List.of(
                        Sentence.of("working.usWages", wages, periods, orZero(form.otherIncome()), takenOff, yearly),
                        Sentence.of(
                                "working.usTable", bracket.baseTax(), bracket.percent(), bracket.atLeast(), yearlyTax),
                        Sentence.of("working.usPeriod", orZero(form.credits()), periods, orZero(form.extra()), tax)));
    }

    private static BigDecimal orZero(@Nullable BigDecimal amount) {
        return requireNonNullElse(amount, BigDecimal.ZERO);
    }
}
