package dev.muster.ejb.payroll.uk;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.payroll.calculation.Payment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Class 1, by the exact percentage method. */
final class NationalInsurance {
    private NationalInsurance() {}

    static List<PayLine> of(Payment payment, UkRates.Insurance rates) {
        String letter = requireNonNullElse(payment.tax().niLetter(), "A");
        UkRates.EmployeeRate employee = rates.employee().stream()
                .filter(rate -> rate.letters().contains(letter))
                .findFirst()
                .orElseThrow(() -> unknown(letter));
        UkRates.Threshold employerFrom = rates.employer().stream()
                .filter(rate -> rate.letters().contains(letter))
                .findFirst()
                .orElseThrow(() -> unknown(letter))
                .above();
        return List.of(
                line("NI_EMPLOYEE", LineKind.DEDUCTION, payment, rates.primary(), rates.upper(), employee),
                line(
                        "NI_EMPLOYER",
                        LineKind.EMPLOYER_COST,
                        payment,
                        employerFrom,
                        rates.upper(),
                        new UkRates.EmployeeRate(letter, rates.employerPercent(), rates.employerPercent())));
    }

    private static PayLine line(
            String element,
            LineKind kind,
            Payment payment,
            UkRates.Threshold from,
            UkRates.Threshold upper,
            UkRates.EmployeeRate rate) {
        BigDecimal pay = payment.contributoryPayOfTaxPeriod();
        BigDecimal threshold = from.per(payment.frequency());
        BigDecimal limit = upper.per(payment.frequency()).max(threshold);
        BigDecimal below = pay.min(limit).subtract(threshold).max(BigDecimal.ZERO);
        BigDecimal above = pay.subtract(limit).max(BigDecimal.ZERO);
        return payment.rest(
                element,
                kind,
                part(below, rate.mainPercent()).add(part(above, rate.upperPercent())),
                List.of(Sentence.of(
                        "working.insurance",
                        pay,
                        rate.mainPercent(),
                        below,
                        threshold,
                        limit,
                        rate.upperPercent(),
                        above)));
    }

    /** Cut to three decimals, of which a last 5 goes down. */
    private static BigDecimal part(BigDecimal pay, BigDecimal percent) {
        return pay.multiply(percent)
                .movePointLeft(2)
                .setScale(3, RoundingMode.DOWN)
                .setScale(2, RoundingMode.HALF_DOWN);
    }

    private static Refusal unknown(String letter) {
        return Refusal.invalid("tax.niLetter", "payroll.notInTaxYear", letter);
    }
}
