package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.payslips.LineKind;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.platform.Days;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What periods come to now, less what has been paid for them. The current period and back pay are the same sum.
 */
record Entitlement(Payee payee, PastPay past, RunTerms terms) {
    private static final int MOST_CAUSES = 5;

    List<PayLine> outstanding() {
        List<PayInput> hours = Stream.concat(past.hours().stream(), payee.inputs().stream())
                .filter(PayInput::forHours)
                .toList();
        List<PayLine> lines = new ArrayList<>();
        for (PayPeriod period : periods(hours)) {
            boolean whole = isCurrent(period) || (terms.kind().paysBackPay() && isClosed(period));
            lines.addAll(lessPaid(due(period, hours, whole), period, whole));
        }
        return lines;
    }

    /** The latest first. */
    private Set<PayPeriod> periods(List<PayInput> hours) {
        Set<PayPeriod> periods =
                new TreeSet<>(Comparator.comparing(PayPeriod::start).reversed());
        if (terms.kind() == PayRunKind.REGULAR) {
            periods.add(terms.period());
        }
        payee.revisitFrom(terms).ifPresent(from -> {
            hours.stream()
                    .filter(input -> !input.date().isBefore(from)
                            && (input.paidBy() == null || terms.kind().paysBackPay()))
                    .forEach(input -> periods.add(terms.periodOf(input.date())));
            PayPeriod closed = terms.closed();
            if (closed != null && terms.kind().paysBackPay()) {
                Stream.iterate(
                                terms.periodOf(Days.later(from, closed.start())),
                                this::isClosed,
                                period -> terms.periodOf(period.end().plusDays(1)))
                        .forEach(periods::add);
            }
        });
        return periods;
    }

    /** @param whole false where only hours can be paid: in a period that is not open yet, or in an off-cycle run */
    private List<PayLine> due(PayPeriod period, List<PayInput> hours, boolean whole) {
        var basic = new BasicPay(payee, period, terms);
        List<PayLine> lines = new ArrayList<>(whole ? basic.salary() : List.of());
        lines.addAll(basic.hours(hours));
        if (whole) {
            lines.addAll(new ElementPay(payee, terms).forPeriod(period, PayTotals.sum(lines, LineKind.EARNING)));
        }
        return lines;
    }

    private List<PayLine> lessPaid(List<PayLine> due, PayPeriod period, boolean whole) {
        Map<String, PayLine> paid = new LinkedHashMap<>();
        past.lines().stream()
                .filter(line -> period.contains(line.period())
                        && (line.source() == PayLine.Source.PERIOD || line.source() == PayLine.Source.BACK_PAY)
                        && (whole || line.element().equals(PayLine.HOURS)))
                .forEach(line -> paid.merge(
                        line.element(),
                        line,
                        (one, other) -> one.restated(one.source(), one.amount().add(other.amount()), List.of())));
        List<PayLine> lines = new ArrayList<>();
        for (PayLine line : due) {
            PayLine before = paid.remove(line.element());
            lines.add(
                    before == null && !isClosed(period)
                            ? line
                            : difference(line, before == null ? BigDecimal.ZERO : before.amount(), period));
        }
        paid.values()
                .forEach(line -> lines.add(difference(
                        line.restated(line.source(), terms.rounded(BigDecimal.ZERO), List.of()),
                        line.amount(),
                        period)));
        lines.removeIf(line -> line.amount().signum() == 0 && !isCurrent(period));
        return lines;
    }

    private PayLine difference(PayLine due, BigDecimal paid, PayPeriod period) {
        List<Sentence> working = new ArrayList<>(due.working());
        working.add(Sentence.of("working.backPay", due.amount(), terms.rounded(paid)));
        payee.causes().stream()
                .filter(cause -> !cause.from().isAfter(period.end()))
                .map(BackPayCause::description)
                .distinct()
                .limit(MOST_CAUSES)
                .forEach(working::add);
        return due.restated(
                isClosed(period) ? PayLine.Source.BACK_PAY : PayLine.Source.PERIOD,
                due.amount().subtract(paid),
                working);
    }

    private boolean isCurrent(PayPeriod period) {
        return terms.kind() == PayRunKind.REGULAR && period.equals(terms.period());
    }

    private boolean isClosed(PayPeriod period) {
        return terms.closed() != null && terms.closed().contains(period.start());
    }
}
