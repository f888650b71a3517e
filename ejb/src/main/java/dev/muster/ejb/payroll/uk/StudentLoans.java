package dev.muster.ejb.payroll.uk;

import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.payroll.calculation.Payment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

final class StudentLoans {
    private static final String POSTGRADUATE = "POSTGRADUATE";

    private StudentLoans() {}

    /** Someone on several plans repays once, from the lowest threshold. A postgraduate loan comes on top. */
    static List<PayLine> of(Payment payment, List<UkRates.Loan> rates) {
        List<UkRates.Loan> loans = payment.tax().studentLoans().stream()
                .map(plan -> rates.stream()
                        .filter(loan -> loan.plan().equals(plan))
                        .findFirst()
                        .orElseThrow(() -> Refusal.invalid("tax.studentLoans", "payroll.notInTaxYear", plan)))
                .toList();
        return Stream.concat(
                        loans.stream()
                                .filter(loan -> !loan.plan().equals(POSTGRADUATE))
                                .min(Comparator.comparing(UkRates.Loan::yearlyThreshold))
                                .map(loan -> line("STUDENT_LOAN", loan, payment))
                                .stream(),
                        loans.stream()
                                .filter(loan -> loan.plan().equals(POSTGRADUATE))
                                .map(loan -> line("POSTGRADUATE_LOAN", loan, payment)))
                .toList();
    }

    private static PayLine line(String element, UkRates.Loan loan, Payment payment) {
        BigDecimal threshold = loan.yearlyThreshold()
                .divide(BigDecimal.valueOf(payment.frequency().periodsAYear()), 2, RoundingMode.DOWN);
        BigDecimal above =
                payment.contributoryPayOfTaxPeriod().subtract(threshold).max(BigDecimal.ZERO);
        BigDecimal pounds = above.multiply(loan.percent()).movePointLeft(2).setScale(0, RoundingMode.DOWN);
        return payment.rest(
                element,
                LineKind.DEDUCTION,
                pounds.setScale(2, RoundingMode.UNNECESSARY),
                List.of(Sentence.of("working.loan", loan.percent(), above, threshold)));
    }
}
