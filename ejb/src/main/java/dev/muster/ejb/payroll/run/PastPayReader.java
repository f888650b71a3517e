package dev.muster.ejb.payroll.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.changes.ChangeType;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.people.EmployeeField;
import dev.muster.ejb.history.Entry;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.payroll.calculation.PastPay;
import dev.muster.ejb.payroll.calculation.Payee;
import dev.muster.ejb.payroll.calculation.RunTerms;
import dev.muster.ejb.payroll.elements.InputRows;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads what finalised runs have paid some people. Usually that is one row each, from the latest run, however many
 * runs there have been.
 *
 * @param finalised the runs in this run's currency, the one finalised last first
 */
record PastPayReader(PayRun run, RunTerms terms, List<PayRun> finalised, PayslipRows payslips, InputRows inputs) {
    /** @param regularGross of the person's latest regular payslip */
    record Found(PastPay pay, BigDecimal regularGross) {}

    private static final class Search {
        private final Payee payee;
        private final Set<String> groups;
        private final LocalDate revisitFrom;
        private final List<PayLine> lines = new ArrayList<>(0);
        private @Nullable Balances latest;
        private @Nullable PayTotals yearToDate;
        private PayTotals sameTaxPeriod = PayTotals.NONE;

        Search(Payee payee, LocalDate revisitFrom) {
            this.payee = payee;
            this.revisitFrom = revisitFrom;
            groups = groupsOf(payee.timeline());
        }

        boolean couldBeIn(PayRun past) {
            return groups.contains(past.payGroup())
                    && payee.timeline().entries().get(0).revision() <= past.revision();
        }
    }

    /** Every group that the person has been in, by any change ever recorded, undone or not. */
    static Set<String> groupsOf(Timeline person) {
        return person.entries().stream()
                .map(Entry::change)
                .filter(change ->
                        change.type() == ChangeType.HIRE || change.set().has(EmployeeField.PAY_GROUP))
                .map(change ->
                        requireNonNullElse(change.set().text(EmployeeField.PAY_GROUP), EmployeeField.DEFAULT_PAY_GROUP))
                .collect(Collectors.toSet());
    }

    /** In the order of the payees. */
    List<Found> read(List<Payee> payees) {
        Map<String, Search> searches = new LinkedHashMap<>();
        payees.forEach(payee -> searches.put(
                payee.timeline().subject(),
                new Search(payee, payee.revisitFrom(terms).orElse(Stretch.OPEN))));
        for (PayRun past : finalised) {
            boolean sameYear = past.sharesYearWith(run);
            boolean sameTaxPeriod = past.stands() && past.sharesTaxPeriodWith(run);
            Predicate<Search> revisits = search -> past.payGroup().equals(run.payGroup())
                    && !past.period().end().isBefore(search.revisitFrom);
            payslips.balances(
                            past,
                            wanted(
                                    searches,
                                    past,
                                    search -> search.latest == null || (sameYear && search.yearToDate == null)))
                    .forEach((number, balances) -> {
                        Search search = requireNonNull(searches.get(number));
                        search.latest = requireNonNullElse(search.latest, balances);
                        search.yearToDate = sameYear ? balances.yearToDate() : null;
                    });
            payslips.find(past, wanted(searches, past, search -> sameTaxPeriod || revisits.test(search)))
                    .forEach((number, payslip) -> {
                        Search search = requireNonNull(searches.get(number));
                        search.sameTaxPeriod =
                                sameTaxPeriod ? search.sameTaxPeriod.plus(payslip.totals()) : search.sameTaxPeriod;
                        search.lines.addAll(revisits.test(search) ? payslip.lines() : List.of());
                    });
        }
        return searches.values().stream().map(this::found).toList();
    }

    private static List<String> wanted(Map<String, Search> searches, PayRun past, Predicate<Search> needed) {
        return searches.values().stream()
                .filter(search -> needed.test(search) && search.couldBeIn(past))
                .map(search -> search.payee.timeline().subject())
                .toList();
    }

    private Found found(Search search) {
        Balances latest = requireNonNullElse(search.latest, Balances.NONE);
        List<PayInput> hours =
                search.lines.stream().noneMatch(line -> line.element().equals(PayLine.HOURS))
                        ? List.of()
                        : inputs.of(search.payee.timeline().subject()).stream()
                                .filter(input -> input.forHours() && isPaidInThisGroup(input))
                                .toList();
        return new Found(
                new PastPay(
                        requireNonNullElse(search.yearToDate, PayTotals.NONE),
                        latest.debt(),
                        search.sameTaxPeriod,
                        search.lines,
                        hours),
                latest.regularGross());
    }

    private boolean isPaidInThisGroup(PayInput input) {
        return finalised.stream()
                .anyMatch(past -> Objects.equals(input.paidBy(), past.id())
                        && past.payGroup().equals(run.payGroup()));
    }
}
