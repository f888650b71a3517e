package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.people.TaxDetails;
import dev.muster.common.text.Sentence;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * One payment, as a country's rules need it.
 *
 * @param period the first day of the period that its lines name
 * @param yearToDate before this payment
 * @param earlier the other payments in the same tax period, which share its thresholds
 */
public record Payment(
        LocalDate payDate,
        Frequency frequency,
        LocalDate period,
        TaxDetails tax,
        BigDecimal gross,
        BigDecimal taxablePay,
        BigDecimal contributoryPay,
        PayTotals yearToDate,
        PayTotals earlier) {
    /** A line for this payment alone. */
    public PayLine line(String element, LineKind kind, BigDecimal amount, List<Sentence> working) {
        return new PayLine(element, null, kind, PayLine.Source.DERIVED, amount, period, List.copyOf(working));
    }

    /** A line for what the whole tax period comes to, less what its earlier payments have borne. */
    public PayLine rest(String element, LineKind kind, BigDecimal forTaxPeriod, List<Sentence> working) {
        BigDecimal borne = earlier.amountOf(element);
        return line(
                element,
                kind,
                forTaxPeriod.subtract(borne),
                borne.signum() == 0
                        ? working
                        : Stream.concat(working.stream(), Stream.of(Sentence.of("working.lessEarlier", borne)))
                                .toList());
    }

    public BigDecimal contributoryPayOfTaxPeriod() {
        return contributoryPay.add(earlier.contributoryPay());
    }
}
