package dev.muster.ejb.payroll.calculation;

import static java.util.Objects.requireNonNull;

import dev.muster.common.payroll.Proration;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.SalaryPer;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.history.Stretch;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Salary, unpaid leave and hours. Each is the sum of its unrounded parts, rounded half up once. */
record BasicPay(Payee payee, PayPeriod period, RunTerms terms) {
    /** @throws Refusal if a salary does not say what it is for */
    List<PayLine> salary() {
        Fraction salary = Fraction.ZERO;
        Fraction unpaid = Fraction.ZERO;
        List<Sentence> working = new ArrayList<>();
        List<Sentence> leave = new ArrayList<>();
        for (Span span : Span.of(payee.timeline(), period, terms, List.of())) {
            BigDecimal amount = span.person().values().decimal(EmployeeField.SALARY);
            SalaryPer per = amount == null ? null : periodOfSalary(span.person(), span.from());
            if (amount == null || per == null || per == SalaryPer.HOUR) {
                continue;
            }
            Fraction full = Fraction.of(per.yearly(amount), terms.frequency().periodsAYear());
            salary = salary.plus(full.times(span.share()));
            working.add(Sentence.of(
                    "working.salary" + per, amount, terms.frequency().periodsAYear(), full.shown()));
            if (span.days() != span.periodDays()) {
                working.add(prorated(span, full));
            }
            BigDecimal away = daysAway(span);
            if (away.signum() > 0) {
                Fraction lost = full.times(Fraction.of(away, span.periodDays()));
                unpaid = unpaid.plus(lost);
                leave.add(Sentence.of("working.unpaidLeave", full.shown(), away, span.periodDays(), lost.shown()));
            }
        }
        BigDecimal rounded = salary.roundedHalfUp(terms.currency());
        // The two lines together are rounded once.
        return Stream.of(
                        line(PayLine.SALARY, rounded, working),
                        line(
                                PayLine.UNPAID_LEAVE,
                                salary.minus(unpaid)
                                        .roundedHalfUp(terms.currency())
                                        .subtract(rounded),
                                leave))
                .filter(line -> !line.working().isEmpty())
                .toList();
    }

    /** @throws Refusal if there is no hourly rate on a day with hours */
    List<PayLine> hours(List<PayInput> worked) {
        BigDecimal sum = BigDecimal.ZERO;
        List<Sentence> working = new ArrayList<>();
        for (PayInput input :
                worked.stream().filter(any -> period.contains(any.date())).toList()) {
            FieldValues person = payee.valuesOn(input.date());
            BigDecimal rate = person.decimal(EmployeeField.SALARY);
            if (rate == null || !SalaryPer.HOUR.name().equals(person.text(EmployeeField.SALARY_PER))) {
                throw Refusal.invalid(null, "payroll.noHourlyRate", input.date());
            }
            BigDecimal part = rate.multiply(requireNonNull(input.quantity()));
            sum = sum.add(part);
            working.add(Sentence.of(
                    "working.hours",
                    input.date(),
                    input.quantity(),
                    rate,
                    Fraction.of(part).shown()));
        }
        return working.isEmpty() ? List.of() : List.of(line(PayLine.HOURS, terms.rounded(sum), working));
    }

    static Sentence prorated(Span span, Fraction full) {
        return Sentence.of(
                "working.prorated",
                span.from(),
                span.to(),
                full.shown(),
                span.days(),
                span.periodDays(),
                full.times(span.share()).shown());
    }

    private BigDecimal daysAway(Span span) {
        return payee.absences().stream()
                .filter(absence ->
                        !absence.day().isBefore(span.from()) && !absence.day().isAfter(span.to()))
                .filter(absence -> absence.working() || terms.proration() == Proration.CALENDAR_DAYS)
                .map(Absence::share)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static SalaryPer periodOfSalary(Stretch person, LocalDate from) {
        String per = person.text(EmployeeField.SALARY_PER);
        if (per == null) {
            throw Refusal.invalid(null, "payroll.noSalaryPeriod", from);
        }
        return SalaryPer.valueOf(per);
    }

    private PayLine line(String element, BigDecimal amount, List<Sentence> working) {
        return new PayLine(
                element, null, LineKind.EARNING, PayLine.Source.PERIOD, amount, period.start(), List.copyOf(working));
    }
}
