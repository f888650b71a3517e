package dev.muster.ejb.payroll.uk;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.elements.Band;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.calculation.CountryPack;
import dev.muster.ejb.payroll.calculation.TaxRules;
import dev.muster.ejb.payroll.calculation.Taxed;
import dev.muster.ejb.platform.Json;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tax year begins on 6 April, and the pay date decides the tax period. */
public final class UnitedKingdom implements CountryPack {
    private static final MonthDay YEAR_START = MonthDay.of(4, 6);

    @Override
    public String code() {
        return "uk";
    }

    @Override
    public List<Integer> builtInYears() {
        return List.of(2025, 2026);
    }

    @Override
    public List<String> elements() {
        return List.of(
                IncomeTax.ELEMENT,
                "NI_EMPLOYEE",
                "NI_EMPLOYER",
                "STUDENT_LOAN",
                "POSTGRADUATE_LOAN",
                "PENSION_EMPLOYEE",
                "PENSION_EMPLOYER");
    }

    @Override
    public Optional<Currency> currency() {
        return Optional.of(Currency.getInstance("GBP"));
    }

    @Override
    public boolean supports(Frequency frequency) {
        return frequency != Frequency.SEMI_MONTHLY;
    }

    @Override
    public int taxYear(LocalDate payDate) {
        return MonthDay.from(payDate).isBefore(YEAR_START) ? payDate.getYear() - 1 : payDate.getYear();
    }

    /** The month, or the last week of the one, two or four that the day lies in. */
    @Override
    public int taxPeriod(LocalDate payDate, Frequency frequency) {
        LocalDate start = YEAR_START.atYear(taxYear(payDate));
        int weeks = frequency.weeks();
        return (int)
                (weeks == 0
                        ? ChronoUnit.MONTHS.between(start, payDate) + 1
                        : (ChronoUnit.WEEKS.between(start, payDate) / weeks + 1) * weeks);
    }

    @Override
    public TaxRules read(String file) {
        var rates = (UkRates) Json.readRequest(file, UkRates.class);
        for (UkRates.Region region : List.of(rates.england(), rates.scotland(), rates.wales())) {
            if (!Band.ascend(region.bands())
                    || region.basicBand() < 0
                    || region.basicBand() >= region.bands().size()
                    || region.bands().get(region.bands().size() - 1).upTo() != null) {
                throw Refusal.invalid("bands", "elements.bands");
            }
        }
        return payment -> {
            List<PayLine> pension = WorkplacePension.of(payment, rates.pension());
            BigDecimal taxable = payment.taxablePay().subtract(PayTotals.sum(pension, LineKind.DEDUCTION));
            PayLine tax = new IncomeTax(rates, payment, taxPeriod(payment.payDate(), payment.frequency())).on(taxable);
            return new Taxed(
                    Stream.of(
                                    List.of(tax),
                                    NationalInsurance.of(payment, rates.insurance()),
                                    StudentLoans.of(payment, rates.loans()),
                                    pension)
                            .flatMap(List::stream)
                            .toList(),
                    taxable);
        };
    }
}
