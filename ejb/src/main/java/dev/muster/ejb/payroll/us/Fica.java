package dev.muster.ejb.payroll.us;

import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.payroll.calculation.Payment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Social Security and Medicare. Wages that are taken back give back what they bore this year. */
final class Fica {
    private Fica() {}

    static List<PayLine> of(Payment payment, UsRates rates) {
        BigDecimal before = payment.yearToDate().contributoryPay().max(BigDecimal.ZERO);
        BigDecimal after = payment.yearToDate()
                .contributoryPay()
                .add(payment.contributoryPay())
                .max(BigDecimal.ZERO);
        BigDecimal wages = after.subtract(before);
        BigDecimal covered =
                after.min(rates.socialSecurityWageBase()).subtract(before.min(rates.socialSecurityWageBase()));
        BigDecimal high =
                after.max(rates.additionalMedicareAbove()).subtract(before.max(rates.additionalMedicareAbove()));
        BigDecimal socialSecurity = cents(covered.multiply(rates.socialSecurityPercent()));
        BigDecimal medicare = wages.multiply(rates.medicarePercent());
        List<Sentence> underBase = List.of(Sentence.of(
                "working.socialSecurity",
                rates.socialSecurityPercent(),
                covered,
                rates.socialSecurityWageBase(),
                before));
        Sentence plain = Sentence.of("working.percent", rates.medicarePercent(), wages, cents(medicare));
        return List.of(
                payment.line("SOCIAL_SECURITY", LineKind.DEDUCTION, socialSecurity, underBase),
                payment.line(
                        "MEDICARE",
                        LineKind.DEDUCTION,
                        cents(medicare.add(high.multiply(rates.additionalMedicarePercent()))),
                        high.signum() == 0
                                ? List.of(plain)
                                : List.of(
                                        plain,
                                        Sentence.of(
                                                "working.additionalMedicare",
                                                rates.additionalMedicarePercent(),
                                                high,
                                                rates.additionalMedicareAbove()))),
                payment.line("SOCIAL_SECURITY_EMPLOYER", LineKind.EMPLOYER_COST, socialSecurity, underBase),
                payment.line("MEDICARE_EMPLOYER", LineKind.EMPLOYER_COST, cents(medicare), List.of(plain)));
    }

    private static BigDecimal cents(BigDecimal timesPercent) {
        return timesPercent.movePointLeft(2).setScale(2, RoundingMode.HALF_UP);
    }
}
