package dev.muster.ejb.payroll.uk;

import static java.util.Objects.requireNonNull;

import dev.muster.common.payroll.elements.Band;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.payroll.calculation.Payment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * PAYE.
 *
 * @param taxPeriod the month or week; weeks 53, 54 and 56 are never cumulative
 */
record IncomeTax(UkRates rates, Payment payment, int taxPeriod) {
    static final String ELEMENT = "INCOME_TAX";

    PayLine on(BigDecimal taxable) {
        TaxCode code = TaxCode.parse(payment.tax().code());
        boolean cumulative = !code.nonCumulative() && !payment.tax().nonCumulative() && taxPeriod <= periodsAYear();
        int periods = cumulative ? taxPeriod : Math.max(1, payment.frequency().weeks());
        PayTotals before = cumulative ? payment.yearToDate() : payment.earlier();
        BigDecimal pay = before.taxablePay().add(taxable);
        BigDecimal allowance = code.allowance(periodsAYear()).multiply(BigDecimal.valueOf(periods));
        List<Sentence> working = new ArrayList<>();
        working.add(Sentence.of(
                cumulative ? "working.payeCumulative" : "working.payePeriod",
                requireNonNull(payment.tax().code()),
                taxPeriod,
                pay,
                allowance,
                pay.subtract(allowance)));
        BigDecimal due = taxOn(pay.subtract(allowance), code, periods, working).setScale(2, RoundingMode.DOWN);
        BigDecimal now = due.subtract(before.amountOf(ELEMENT));
        working.add(Sentence.of("working.payeDue", due, before.amountOf(ELEMENT)));
        BigDecimal limit = payment.gross().max(BigDecimal.ZERO).divide(BigDecimal.valueOf(2), 2, RoundingMode.DOWN);
        if (now.compareTo(limit) > 0) {
            working.add(Sentence.of("working.payeLimit", limit));
        }
        return payment.line(ELEMENT, LineKind.DEDUCTION, now.min(limit), working);
    }

    private BigDecimal taxOn(BigDecimal pay, TaxCode code, int periods, List<Sentence> working) {
        if (code.noTax() || pay.signum() <= 0) {
            return BigDecimal.ZERO;
        }
        UkRates.Region region =
                switch (code.region()) {
                    case "S" -> rates.scotland();
                    case "C" -> rates.wales();
                    default -> rates.england();
                };
        BigDecimal bottom = BigDecimal.ZERO;
        BigDecimal taxAtBottom = BigDecimal.ZERO;
        for (Band band : code.flatBand() < 0 ? region.bands() : List.of(flat(region, code))) {
            BigDecimal top = band.upTo();
            // The band is chosen by the unrounded pay, against a top that is rounded up to a pound.
            if (top == null || scaled(top, periods).setScale(0, RoundingMode.UP).compareTo(pay) >= 0) {
                BigDecimal excess = pay.setScale(0, RoundingMode.DOWN).subtract(scaled(bottom, periods));
                working.add(Sentence.of(
                        "working.payeBand",
                        scaled(taxAtBottom, periods).stripTrailingZeros(),
                        band.percent(),
                        excess.stripTrailingZeros()));
                return scaled(taxAtBottom, periods)
                        .add(excess.multiply(band.percent()).movePointLeft(2));
            }
            taxAtBottom = taxAtBottom.add(
                    top.subtract(bottom).multiply(band.percent()).movePointLeft(2));
            bottom = top;
        }
        throw new IllegalStateException("The top band has no limit");
    }

    private static Band flat(UkRates.Region region, TaxCode code) {
        int position = region.basicBand() + code.flatBand();
        if (position >= region.bands().size()) {
            throw Refusal.invalid("tax.code", "people.taxCode");
        }
        return new Band(null, region.bands().get(position).percent());
    }

    private BigDecimal scaled(BigDecimal yearly, int periods) {
        return yearly.multiply(BigDecimal.valueOf(periods))
                .divide(BigDecimal.valueOf(periodsAYear()), 4, RoundingMode.DOWN);
    }

    private int periodsAYear() {
        return payment.frequency().weeks() == 0 ? 12 : 52;
    }
}
