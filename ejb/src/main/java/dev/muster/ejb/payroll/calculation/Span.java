package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.Proration;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.platform.Days;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Days of one period on which a person is in the pay group and nothing about them changes.
 *
 * @param days how many of them count, out of the period's {@code periodDays}
 */
record Span(Stretch person, LocalDate from, LocalDate to, int days, int periodDays) {
    /** @param breaks further days on which a new span begins */
    static List<Span> of(Timeline timeline, PayPeriod period, RunTerms terms, Collection<LocalDate> breaks) {
        List<Span> spans = new ArrayList<>(2);
        for (Stretch person : timeline.stretches()) {
            if (person.overlaps(period.start(), period.end())
                    && person.payGroup().equals(terms.payGroup())) {
                LocalDate last = Days.earlier(person.to(), period.end());
                int periodDays = count(person, period.start(), period.end(), terms);
                LocalDate from = Days.later(person.from(), period.start());
                while (!from.isAfter(last)) {
                    LocalDate to = breaks.stream()
                            .filter(from::isBefore)
                            .map(day -> day.minusDays(1))
                            .reduce(last, Days::earlier);
                    spans.add(new Span(person, from, to, count(person, from, to, terms), periodDays));
                    from = to.plusDays(1);
                }
            }
        }
        return spans;
    }

    Fraction share() {
        return Fraction.of(BigDecimal.valueOf(days), periodDays);
    }

    private static int count(Stretch person, LocalDate first, LocalDate last, RunTerms terms) {
        return terms.proration() == Proration.CALENDAR_DAYS
                ? Days.count(first, last)
                : (int) first.datesUntil(last.plusDays(1))
                        .filter(person::worksOn)
                        .count();
    }
}
