package dev.muster.ejb.payroll.calculation;

import static dev.muster.ejb.history.Story.day;
import static dev.muster.ejb.history.Story.hire;
import static dev.muster.ejb.history.Story.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayNotice;
import dev.muster.ejb.history.Story;
import java.util.Currency;
import org.junit.jupiter.api.Test;

class SalaryCalculationTest {
    private final Story story = new Story();

    @Test
    void aRaiseInTheMiddleOfTheMonthIsSplitByDay() {
        story.record(
                hire("A", "2026-01-01", "salary", "3000", "salaryPer", "MONTH"),
                update("A", "2026-06-22", "salary", "3600"));

        assertThat(june().line().orElseThrow().amount()).isEqualTo("3180.00");
    }

    @Test
    void someoneWithoutASalaryIsNamedAndNotPaid() {
        story.record(hire("A", "2026-01-01"));

        assertThat(june().line()).isEmpty();
        assertThat(june().notices())
                .extracting(PayNotice::employee, PayNotice::blocking)
                .containsExactly(tuple("A", false));
    }

    private SalaryCalculation june() {
        return SalaryCalculation.of(
                story.person("A"),
                "default",
                Frequency.MONTHLY,
                PayPeriod.monthOf(day("2026-06-01")),
                Currency.getInstance("EUR"));
    }
}
