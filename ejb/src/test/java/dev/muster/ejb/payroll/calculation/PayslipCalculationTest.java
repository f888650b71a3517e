package dev.muster.ejb.payroll.calculation;

import static dev.muster.ejb.history.Story.day;
import static dev.muster.ejb.history.Story.hire;
import static dev.muster.ejb.history.Story.terminate;
import static dev.muster.ejb.history.Story.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.changes.Change;
import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.Proration;
import dev.muster.common.payroll.payslips.Payslip;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayslipCalculationTest {
    private static final String JUNE = "2026-06-01";

    private final Payroll payroll = Payroll.monthly();

    @Test
    void aRaiseInTheMiddleOfTheMonthIsSplitByDay() {
        hireAt("3000");
        payroll.story.record(update("A", "2026-06-22", "salary", "3600"));

        assertThat(payroll.pay(JUNE).gross()).isEqualTo("3180.00");
    }

    @ParameterizedTest
    @CsvSource({
        "MONTHLY, CALENDAR_DAYS, EUR, 4044.44",
        "MONTHLY, WORKING_DAYS, EUR, 3939.39",
        "SEMI_MONTHLY, CALENDAR_DAYS, JPY, 1878",
        "FOUR_WEEKLY, WORKING_DAYS, EUR, 3600.00",
        "BIWEEKLY, CALENDAR_DAYS, KWD, 1714.286",
        "WEEKLY, WORKING_DAYS, EUR, 600.00"
    })
    void aJoinerIsProratedInEveryFrequencyAndCurrency(
            Frequency frequency, Proration proration, String currency, String gross) {
        var other = new Payroll(frequency, proration, currency);
        other.story.record(hire("A", "2026-06-03", "salary", "52000", "salaryPer", "YEAR"));

        assertThat(other.pay(JUNE).gross()).isEqualTo(gross);
    }

    @Test
    void backPayNamesItsPeriodAndCauseAndCountsEarlierCorrections() {
        hireAt("3000");
        payroll.pay(JUNE);
        payroll.story.record(update("A", JUNE, "salary", "3300"));
        payroll.payNext();
        payroll.story.record(update("A", JUNE, "salary", "3200"));

        Payslip august = payroll.payNext();

        assertThat(august.lines())
                .extracting(line -> line.period() + " " + line.amount())
                .containsExactly("2026-08-01 3200.00", "2026-07-01 -100.00", "2026-06-01 -100.00");
        assertThat(august.lines().get(2).working())
                .extracting(step -> step.message(Locale.ENGLISH))
                .contains("Because of change set 3, effective 2026-06-01");
    }

    @Test
    void anOverpaidLeaverOwesTheRestAndLaterPaySettlesIt() {
        hireAt("3000");
        payroll.pay(JUNE);
        payroll.story.record(terminate("A", "2026-06-20"));

        assertThat(payroll.payNext())
                .extracting(slip -> slip.gross() + " " + slip.net() + " " + slip.debt())
                .isEqualTo("-1000.00 0.00 1000.00");
        payroll.story.record(hire("A", "2026-08-01"));
        assertThat(payroll.payNext())
                .extracting(slip -> slip.net() + " " + slip.debt())
                .isEqualTo("2000.00 0.00");
    }

    @Test
    void hoursArePaidAtTheirDaysRateAndRepricedByALateRaise() {
        payroll.story.record(hire("A", "2026-01-01", "salary", "12.345", "salaryPer", "HOUR"));
        payroll.work("2026-06-10", "10");
        payroll.work("2026-06-20", "10.5");
        assertThat(payroll.pay(JUNE).gross()).isEqualTo("253.07");

        payroll.story.record(update("A", "2026-06-15", "salary", "14.345"));
        assertThat(payroll.payNext().gross()).isEqualTo("21.00");
    }

    @Test
    void unpaidLeaveIsALineOfItsOwn() {
        hireAt("3000");
        payroll.absences.add(new Absence(day("2026-06-08"), new BigDecimal("0.5"), true));

        assertThat(payroll.pay(JUNE).lines())
                .extracting(line -> line.element() + " " + line.amount())
                .containsExactly("SALARY 3000.00", "UNPAID_LEAVE -50.00");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'kind': 'EARNING', 'method': 'FIXED', 'figure': 300 | 150.00 | 3000.00",
                "'kind': 'EARNING', 'method': 'FIXED', 'figure': 300, 'whole': true, 'taxFree': true | 300.00 | 2850.00",
                "'kind': 'EARNING', 'method': 'PERCENT', 'base': 'BASIC', 'figure': 10 | 142.50 | 2992.50",
                "'kind': 'DEDUCTION_BEFORE_TAX', 'method': 'PERCENT', 'base': 'GROSS', 'figure': 5, 'cap': 120 | 120.00 | 2730.00",
                "'kind': 'EMPLOYER_COST', 'method': 'PERCENT', 'base': 'GROSS', 'figure': 1, 'floor': 40 | 40.00 | 2850.00",
                "'kind': 'DEDUCTION_AFTER_TAX', 'method': 'BANDS', 'base': 'TAXABLE', 'bands': [{'upTo': 1000, 'percent': 0}, {'percent': 10}] | 185.00 | 2850.00"
            })
    void anElementAssignedInMidMonthFollowsItsMethod(String settings, String amount, String taxable) {
        hireAt("2850");
        payroll.assign("X", "2026-06-16", settings);

        Payslip june = payroll.pay(JUNE);

        assertThat(june.totals().amountOf("X")).isEqualTo(amount);
        assertThat(june.taxablePay()).isEqualTo(taxable);
    }

    @Test
    void aYearlyCapStopsAnElement() {
        hireAt("3000");
        payroll.assign("X", JUNE, "'kind': 'DEDUCTION_AFTER_TAX', 'method': 'FIXED', 'figure': 100, 'yearlyCap': 150");

        assertThat(Stream.of(payroll.pay(JUNE), payroll.payNext(), payroll.payNext()))
                .extracting(slip -> slip.net().toString())
                .containsExactly("2900.00", "2950.00", "3000.00");
    }

    @Property(tries = 200, seed = "7")
    void inWhateverOrderChangesAreRecordedTheGrossPaidIsWhatTheFinalHistoryComesTo(
            @ForAll long seed, @ForAll Frequency frequency, @ForAll Proration proration) {
        var random = new Random(seed);
        var piecemeal = new Payroll(frequency, proration, "EUR");
        var inAdvance = new Payroll(frequency, proration, "EUR");
        List<Payroll> both = List.of(piecemeal, inAdvance);
        both.forEach(any -> any.assign(
                "CAR", "2026-06-10", "'kind': 'EARNING', 'method': 'PERCENT', 'base': 'BASIC', 'figure': 7.5"));
        both.forEach(any -> any.story.record(hire("A", "2026-05-01", "salary", "31000.01", "salaryPer", "YEAR")));
        piecemeal.pay(JUNE);
        for (int run = 1; run < 8; run++) {
            Change change = randomChange(random);
            long undone = random.nextInt(4) == 0 && run > 1 ? 2 : 0;
            both.forEach(any -> {
                any.story.record(change);
                if (undone > 0) {
                    any.story.reverse(undone);
                }
            });
            piecemeal.payNext();
        }
        inAdvance.pay(JUNE);
        IntStream.range(1, 8).forEach(run -> inAdvance.payNext());

        Payslip last = piecemeal.paid.get(piecemeal.paid.size() - 1);
        assertThat(last.ytd().gross())
                .isEqualByComparingTo(
                        inAdvance.paid.stream().map(Payslip::gross).reduce(BigDecimal.ZERO, BigDecimal::add));
        assertThat(last.ytd().net().subtract(last.debt()))
                .isEqualByComparingTo(last.ytd().gross());
        assertThat(piecemeal.paid).allMatch(slip -> slip.net().signum() >= 0);
    }

    private static Change randomChange(Random random) {
        String on = day("2026-05-20").plusDays(random.nextInt(120)).toString();
        return switch (random.nextInt(7)) {
            case 0 -> terminate("A", on);
            case 1 -> hire("A", on);
            case 2 -> update("A", on, "payGroup", random.nextBoolean() ? "other" : "default");
            case 3 -> update("A", on, "workingDays", "MONDAY,SATURDAY");
            default ->
                update(
                        "A",
                        on,
                        "salary",
                        BigDecimal.valueOf(random.nextInt(9_000_000), 2).toString());
        };
    }

    private void hireAt(String monthly) {
        payroll.story.record(hire("A", "2026-01-01", "salary", monthly, "salaryPer", "MONTH"));
    }
}
