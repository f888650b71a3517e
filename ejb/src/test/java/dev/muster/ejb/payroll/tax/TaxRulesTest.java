package dev.muster.ejb.payroll.tax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.people.TaxDetails;
import dev.muster.ejb.history.Story;
import dev.muster.ejb.payroll.calculation.CountryPack;
import dev.muster.ejb.payroll.calculation.Payment;
import dev.muster.ejb.payroll.calculation.Taxed;
import dev.muster.ejb.payroll.uk.UnitedKingdom;
import dev.muster.ejb.payroll.us.UnitedStates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cases that no official vector covers. The acceptance checks run the vectors. */
class TaxRulesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2026-04-30 | MONTHLY | 100 | tax.code K5000 | INCOME_TAX | 50.00",
                "2026-04-08 | BIWEEKLY | 1000 | tax.code 1257L | INCOME_TAX | 103.20",
                "2027-04-05 | WEEKLY | 500 | tax.code 1257L | INCOME_TAX | 51.60",
                "2026-09-30 | MONTHLY | 3000 | tax.code 1257LM1 | INCOME_TAX | 390.20",
                "2026-04-30 | MONTHLY | 3000 | tax.code 1257L tax.pension true | PENSION_EMPLOYEE | 124.00",
                "2026-04-30 | MONTHLY | 3000 | tax.code 1257L tax.pension true | INCOME_TAX | 365.40",
                "2026-04-30 | MONTHLY | 9000 | tax.code NT tax.pension true | PENSION_EMPLOYER | 110.07",
                "2026-04-30 | MONTHLY | 3000 | tax.code NT tax.studentLoans PLAN_1,PLAN_2 | STUDENT_LOAN | 68.00"
            })
    void unitedKingdom(
            LocalDate payDate, Frequency frequency, BigDecimal gross, String details, String element, String amount) {
        assertThat(taxed(new UnitedKingdom(), payDate, frequency, gross, details, PayTotals.NONE, PayTotals.NONE)
                        .amountOf(element))
                .isEqualTo(amount);
    }

    @Test
    void aSecondPaymentInOneTaxPeriodSharesItsThresholds() {
        LocalDate day = LocalDate.of(2026, 4, 30);
        PayTotals first = taxed(
                new UnitedKingdom(),
                day,
                Frequency.MONTHLY,
                new BigDecimal("1000"),
                "tax.code 1257L",
                PayTotals.NONE,
                PayTotals.NONE);

        PayTotals second = taxed(
                new UnitedKingdom(), day, Frequency.MONTHLY, new BigDecimal("2000"), "tax.code 1257L", first, first);

        assertThat(first.plus(second))
                .isEqualTo(taxed(
                        new UnitedKingdom(),
                        day,
                        Frequency.MONTHLY,
                        new BigDecimal("3000"),
                        "tax.code 1257L",
                        PayTotals.NONE,
                        PayTotals.NONE));
    }

    @Test
    void socialSecurityStopsAndAdditionalMedicareStartsWithinOnePayment() {
        var before =
                new PayTotals(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, new BigDecimal("180000"), List.of());

        PayTotals taxes = taxed(
                new UnitedStates(),
                LocalDate.of(2026, 9, 30),
                Frequency.MONTHLY,
                new BigDecimal("30000"),
                "tax.step2 false",
                before,
                PayTotals.NONE);

        assertThat(Stream.of("SOCIAL_SECURITY", "MEDICARE", "MEDICARE_EMPLOYER"))
                .extracting(element -> taxes.amountOf(element).toString())
                .containsExactly("279.00", "525.00", "435.00");
    }

    private static PayTotals taxed(
            CountryPack pack,
            LocalDate payDate,
            Frequency frequency,
            BigDecimal gross,
            String details,
            PayTotals yearToDate,
            PayTotals earlier) {
        Taxed taxed = pack.read(Countries.builtIn(pack, pack.taxYear(payDate)).orElseThrow())
                .apply(new Payment(
                        payDate,
                        frequency,
                        payDate,
                        TaxDetails.of(Story.set(details.split(" "))),
                        gross,
                        gross,
                        gross,
                        yearToDate,
                        earlier));
        return PayTotals.of(taxed.lines(), taxed.taxablePay(), gross);
    }
}
