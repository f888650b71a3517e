package dev.muster.ejb.payroll.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.elements.PayElement;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.payslips.ElementTotal;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.platform.Days;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The lines that the employer's own elements give one person. */
record ElementPay(Payee payee, RunTerms terms) {
    /** The assigned elements that belong to a period, and so are prorated and paid back. */
    List<PayLine> forPeriod(PayPeriod period, BigDecimal basic) {
        return assigned()
                .flatMap(element -> forPeriod(element, period, basic).stream())
                .toList();
    }

    /**
     * The assigned elements on one base, as they stand on the person's last day in the run.
     *
     * @param earlier the base of other payments in the tax period, which have used up part of any band or cap
     */
    List<PayLine> derived(ElementSettings.Base base, BigDecimal amount, BigDecimal earlier) {
        Stretch person = payee.timeline().nearest(terms.period().end());
        LocalDate day = person == null
                ? terms.period().end()
                : Days.earlier(person.to(), terms.period().end());
        List<PayLine> lines = new ArrayList<>();
        assigned().forEach(element -> element.on(day)
                .filter(settings -> settings.derived() && settings.base() == base)
                .ifPresent(settings -> {
                    for (Assignment assignment : inForce(element, day)) {
                        ElementFormula formula = ElementFormula.of(settings, assignment.figure(), amount.add(earlier));
                        List<Sentence> working = new ArrayList<>(formula.working());
                        BigDecimal due = terms.rounded(formula.amount());
                        if (earlier.signum() != 0) {
                            BigDecimal before = terms.rounded(ElementFormula.of(settings, assignment.figure(), earlier)
                                    .amount());
                            working.add(Sentence.of("working.lessEarlier", before));
                            due = due.subtract(before);
                        }
                        lines.add(line(element, settings, PayLine.Source.DERIVED, due, terms.period(), working));
                    }
                }));
        return lines;
    }

    PayLine oneOff(PayInput input) {
        PayElement element = terms.element(input.element()).orElseThrow();
        ElementSettings settings = element.nearest(input.date());
        ElementFormula formula = input.amount() != null
                ? new ElementFormula(input.amount(), List.of())
                : ElementFormula.of(settings, input.quantity(), BigDecimal.ZERO);
        return line(
                element,
                settings,
                PayLine.Source.ONE_OFF,
                terms.rounded(formula.amount()),
                terms.periodOf(input.date()),
                Stream.concat(Stream.of(Sentence.of("working.oneOff", input.date())), formula.working().stream())
                        .toList());
    }

    /** The given lines, each element followed by a line that holds it to its yearly cap, if one is needed. */
    List<PayLine> capped(List<PayLine> lines, PayTotals yearToDate) {
        List<PayLine> all = new ArrayList<>(lines);
        for (PayElement element : terms.elements()) {
            ElementSettings settings = element.nearest(terms.period().end());
            List<BigDecimal> amounts = settings.yearlyCap() == null
                    ? List.of()
                    : lines.stream()
                            .filter(line -> line.element().equals(element.code()))
                            .map(PayLine::amount)
                            .toList();
            if (!amounts.isEmpty()) {
                ElementTotal before = yearToDate.totalOf(element.code());
                BigDecimal uncapped = amounts.stream().reduce(before.amount().add(before.overCap()), BigDecimal::add);
                // A cap that is lowered or raised in mid-year takes nothing back, and pays nothing that it once held
                // back.
                BigDecimal limit =
                        terms.rounded(requireNonNull(settings.yearlyCap())).max(before.amount());
                BigDecimal now = uncapped.subtract(before.amount()).subtract(before.overCap());
                BigDecimal allowed =
                        uncapped.min(limit).subtract(before.amount()).min(now.max(BigDecimal.ZERO));
                all.add(line(
                        element,
                        settings,
                        PayLine.Source.YEARLY_CAP,
                        terms.rounded(allowed.subtract(now)),
                        terms.period(),
                        List.of(Sentence.of("working.yearlyCap", settings.yearlyCap(), before.amount()))));
            }
        }
        return all;
    }

    private Optional<PayLine> forPeriod(PayElement element, PayPeriod period, BigDecimal basic) {
        List<LocalDate> breaks = Stream.concat(
                        element.versions().stream().map(ElementSettings::effective),
                        assignments()
                                .filter(any -> any.element().equals(element.code()))
                                .flatMap(any -> Stream.of(
                                        any.from(),
                                        requireNonNullElse(any.to(), Stretch.OPEN)
                                                .plusDays(1))))
                .toList();
        List<Span> spans = Span.of(payee.timeline(), period, terms, breaks);
        Fraction employed = spans.stream().map(Span::share).reduce(Fraction.ZERO, Fraction::plus);
        Fraction sum = Fraction.ZERO;
        List<Sentence> working = new ArrayList<>();
        for (Span span : spans) {
            ElementSettings settings = element.on(span.from())
                    .filter(version -> !version.derived())
                    .orElse(null);
            List<Assignment> assignments = inForce(element, span.from());
            if (settings == null || assignments.isEmpty()) {
                continue;
            }
            if (settings.whole()) {
                sum = Fraction.ZERO;
                working.clear();
            }
            for (Assignment assignment : assignments) {
                ElementFormula formula = ElementFormula.of(settings, assignment.figure(), basic);
                Fraction full = Fraction.of(formula.amount());
                working.addAll(formula.working());
                if (assignment.monthly()) {
                    full = full.times(Fraction.of(
                            BigDecimal.valueOf(12), terms.frequency().periodsAYear()));
                    working.add(Sentence.of(
                            "working.salaryMONTH",
                            formula.amount(),
                            terms.frequency().periodsAYear(),
                            full.shown()));
                }
                // Basic pay is prorated already, so only the part of the employment that the assignment covers counts.
                Fraction part = settings.whole()
                        ? full
                        : full.times(
                                settings.method().needsBase() ? span.share().over(employed) : span.share());
                if (part.shown().compareTo(full.shown()) != 0) {
                    working.add(Sentence.of("working.part", span.from(), span.to(), span.days(), part.shown()));
                }
                sum = sum.plus(part);
            }
        }
        return working.isEmpty()
                ? Optional.empty()
                : Optional.of(line(
                        element,
                        element.nearest(period.end()),
                        PayLine.Source.PERIOD,
                        sum.roundedHalfUp(terms.currency()),
                        period,
                        working));
    }

    private Stream<PayElement> assigned() {
        return terms.elements().stream()
                .filter(element -> assignments().anyMatch(any -> any.element().equals(element.code())));
    }

    private Stream<Assignment> assignments() {
        return Stream.concat(payee.assignments().stream(), terms.assignments().stream());
    }

    private List<Assignment> inForce(PayElement element, LocalDate day) {
        Predicate<Assignment> applies = any -> any.element().equals(element.code()) && any.covers(day);
        List<Assignment> own = payee.assignments().stream().filter(applies).toList();
        return own.isEmpty() ? terms.assignments().stream().filter(applies).toList() : own;
    }

    private static PayLine line(
            PayElement element,
            ElementSettings settings,
            PayLine.Source source,
            BigDecimal amount,
            PayPeriod period,
            List<Sentence> working) {
        return new PayLine(
                element.code(),
                settings.name(),
                settings.kind().lineKind(),
                source,
                amount,
                period.start(),
                List.copyOf(working));
    }
}
