package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.LineKind;
import dev.muster.common.payroll.PayLine;
import dev.muster.common.payroll.PayNotice;
import dev.muster.common.people.EmployeeDetails;
import dev.muster.common.people.SalaryPer;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.platform.Days;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** One person's salary for one period: the sum of the unrounded parts, rounded half up once. */
public record SalaryCalculation(Optional<PayLine> line, List<PayNotice> notices) {
    public static SalaryCalculation of(
            Timeline person, String payGroup, Frequency frequency, PayPeriod period, Currency currency) {
        BigDecimal periods = BigDecimal.valueOf(frequency.periodsAYear());
        int daysInPeriod = Days.count(period.start(), period.end());
        BigDecimal divisor = periods.multiply(BigDecimal.valueOf(daysInPeriod));
        BigDecimal dividend = BigDecimal.ZERO;
        List<Sentence> working = new ArrayList<>();
        List<PayNotice> notices = new ArrayList<>();
        for (Stretch stretch : person.stretches()) {
            if (!stretch.overlaps(period.start(), period.end())
                    || !stretch.payGroup().equals(payGroup)) {
                continue;
            }
            LocalDate from = Days.later(stretch.from(), period.start());
            LocalDate to = Days.earlier(stretch.to(), period.end());
            EmployeeDetails details = EmployeeDetails.of(stretch.values());
            if (details.salary() == null) {
                notices.add(notice(stretch, false, "payroll.noSalary", from, to));
            } else if (details.salaryPer() == null) {
                notices.add(notice(stretch, true, "payroll.noSalaryPeriod", from, to));
            } else if (details.salaryPer() == SalaryPer.HOUR) {
                notices.add(notice(stretch, false, "payroll.hourly", from, to));
            } else {
                BigDecimal yearly = details.salary().multiply(timesAYear(details.salaryPer()));
                BigDecimal part = yearly.multiply(BigDecimal.valueOf(Days.count(from, to)));
                dividend = dividend.add(part);
                working.add(Sentence.of(
                        "payroll.working.salary" + details.salaryPer(),
                        details.salary(),
                        periods,
                        shown(yearly, periods)));
                working.add(Sentence.of(
                        "payroll.working.salary",
                        from,
                        to,
                        shown(yearly, periods),
                        Days.count(from, to),
                        daysInPeriod,
                        shown(part, divisor)));
            }
        }
        BigDecimal amount = dividend.divide(divisor, currency.getDefaultFractionDigits(), RoundingMode.HALF_UP);
        var line = new PayLine(PayLine.SALARY, LineKind.EARNING, amount, period.start(), working);
        return new SalaryCalculation(working.isEmpty() ? Optional.empty() : Optional.of(line), notices);
    }

    private static BigDecimal timesAYear(SalaryPer per) {
        return BigDecimal.valueOf(per == SalaryPer.YEAR ? 1 : per == SalaryPer.MONTH ? 12 : 52);
    }

    private static BigDecimal shown(BigDecimal dividend, BigDecimal divisor) {
        return dividend.divide(divisor, 4, RoundingMode.HALF_UP);
    }

    private static PayNotice notice(Stretch person, boolean blocking, String code, LocalDate from, LocalDate to) {
        return new PayNotice(person.subject(), person.name(), blocking, Sentence.of(code, person.name(), from, to));
    }
}
