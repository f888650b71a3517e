package dev.muster.ejb.payroll.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.PayInput;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.payroll.calculation.CountryPack;
import dev.muster.ejb.payroll.calculation.PayPeriod;
import dev.muster.ejb.payroll.calculation.RunTerms;
import dev.muster.ejb.payroll.elements.ElementStore;
import dev.muster.ejb.payroll.elements.InputRows;
import dev.muster.ejb.payroll.elements.PayEvents;
import dev.muster.ejb.payroll.tax.Countries;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers what a run is calculated from. */
@ApplicationScoped
class RunCalculations {
    @Inject
    private PayRunStore store;

    @Inject
    private PayslipRows payslips;

    @Inject
    private InputRows inputs;

    @Inject
    private ElementStore elements;

    @Inject
    private PayEvents events;

    @Inject
    private Countries countries;

    @Inject
    private UnpaidLeave leave;

    @Inject
    private StandingCharges charges;

    RunCalculation of(PayRun run, Register register) {
        List<PayRun> finalised =
                store.finalised().stream().filter(run::sharesCurrencyWith).toList();
        List<PayRun> ofGroup = finalised.stream()
                .filter(past -> past.payGroup().equals(run.payGroup()))
                .toList();
        List<Assignment> assignments = Stream.concat(elements.assignments().stream(), charges.assignments().stream())
                .toList();
        RunTerms terms = terms(run, ofGroup, assignments);
        Long reverses = run.heading().reverses();
        return new RunCalculation(
                terms,
                register,
                facts(run, register, ofGroup, assignments),
                new PastPayReader(run, terms, finalised, payslips, inputs),
                Set.copyOf(run.deferred()),
                reverses == null ? null : store.require(reverses));
    }

    private RunTerms terms(PayRun run, List<PayRun> ofGroup, List<Assignment> assignments) {
        PayGroupView group = store.group(run.payGroup()).orElseThrow();
        CountryPack country = countries.require(group.rules());
        LocalDate payDate = run.heading().payDate();
        PayPeriod closed = ofGroup.stream()
                .filter(past -> past.kind() == PayRunKind.REGULAR)
                .map(PayRun::period)
                .reduce((later, earlier) -> new PayPeriod(earlier.start(), later.end()))
                .orElse(null);
        return new RunTerms(
                run.id(),
                run.kind(),
                group.code(),
                group.frequency(),
                group.proration(),
                Currency.getInstance(group.currency()),
                run.period(),
                payDate,
                closed,
                elements.all(),
                assignments.stream()
                        .filter(any -> group.code().equals(any.payGroup()))
                        .toList(),
                country,
                countries.rulesFor(country, payDate));
    }

    private RunFacts facts(PayRun run, Register register, List<PayRun> ofGroup, List<Assignment> assignments) {
        // Before any run with back pay, only hours can have been paid, and every change may bear on those.
        Optional<PayRun> last =
                ofGroup.stream().filter(past -> past.kind().paysBackPay()).findFirst();
        return new RunFacts(
                assignments.stream()
                        .filter(any -> any.employee() != null)
                        .collect(Collectors.groupingBy(any -> requireNonNull(any.employee()))),
                inputs.pending().stream()
                        .filter(input -> reaches(run, input, register))
                        .collect(Collectors.groupingBy(PayInput::employee)),
                (ofGroup.isEmpty()
                                ? List.<PayEvents.Event>of()
                                : events.after(last.map(PayRun::turn).orElse(0L), run.payGroup()))
                        .stream()
                                .collect(Collectors.groupingBy(
                                        event -> requireNonNullElse(event.employee(), RunFacts.EVERYONE),
                                        Collectors.mapping(PayEvents.Event::cause, Collectors.toList()))),
                leave.asApprovedNow(),
                last.map(PayRun::revision).orElse(ofGroup.isEmpty() ? register.revision() : 0));
    }

    /** An input is paid by the group that its person is in on its date. */
    private static boolean reaches(PayRun run, PayInput input, Register register) {
        Stretch person = register.people().of(input.employee()).nearest(input.date());
        return person != null
                && person.payGroup().equals(run.payGroup())
                && !input.date().isAfter(run.period().end());
    }
}
