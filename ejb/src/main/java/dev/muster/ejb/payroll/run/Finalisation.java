package dev.muster.ejb.payroll.run;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.PayNotice;
import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Sentence;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.payroll.calculation.BackPayCause;
import dev.muster.ejb.payroll.elements.InputRows;
import dev.muster.ejb.payroll.elements.PayEvents;
import dev.muster.ejb.platform.Parts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a calculated run is still right, and settles what follows from paying it. Both need the register's
 * lock.
 */
@ApplicationScoped
class Finalisation {
    @Inject
    private PayRunStore store;

    @Inject
    private RunCalculations calculations;

    @Inject
    private PayslipRows payslips;

    @Inject
    private FindingRows findings;

    @Inject
    private InputRows inputs;

    @Inject
    private PayEvents events;

    void requireReady(PayRun run, Register now) {
        if (!run.is(PayRunStatus.CALCULATED)) {
            throw Refusal.conflict("payroll.notCalculated");
        }
        List<Problem> blocked = findings.notices(run, PayNotice.Kind.ERROR).notices().stream()
                .map(notice -> Problem.of("payroll.blocked", notice.name(), notice.employee()))
                .toList();
        if (!blocked.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, blocked);
        }
        RunCalculation again = calculations.of(run, now);
        if (again.reversed() != null) {
            requireReversible(again.reversed());
        }
        Parts.of(touchedSince(run, again), RunCalculation.PEOPLE_AT_ONCE).forEach(people -> {
            Map<String, Payslip> stored = payslips.find(run, people);
            for (RunCalculation.Outcome outcome : again.of(people)) {
                if (!substanceOf(outcome.payslip()).equals(substanceOf(stored.get(outcome.employee())))
                        || outcome.notices().stream().anyMatch(notice -> notice.kind() == PayNotice.Kind.ERROR)) {
                    throw Refusal.conflict(
                            "payroll.stale",
                            now.people()
                                    .of(outcome.employee())
                                    .nameOn(run.period().end()));
                }
            }
        });
    }

    /** Later runs rest on a run's year-to-date figures and debts, so they are reversed first. */
    void requireReversible(PayRun run) {
        Optional<PayRun> latest = store.finalised().stream()
                .filter(past -> past.payGroup().equals(run.payGroup()) && past.stands())
                .findFirst();
        if (latest.filter(last -> last.id() == run.id()).isEmpty()) {
            throw Refusal.conflict("payroll.notReversible");
        }
    }

    void settle(PayRun run) {
        if (!inputs.markPaid(findings.inputsUsed(run), run.id())) {
            throw Refusal.conflict("payroll.staleInputs");
        }
        List<PayEvents.Event> due = new ArrayList<>();
        run.deferred().forEach(employee -> due.add(event(run, employee, LocalDate.EPOCH, "working.causeDeferred")));
        if (run.kind() != PayRunKind.REGULAR) {
            // The regular run of their period must know that these hours are paid.
            inputs.hoursPaidBy(run.id())
                    .forEach(hours -> due.add(event(run, hours.employee(), hours.date(), "working.causeHours")));
        }
        Long reverses = run.heading().reverses();
        if (reverses != null) {
            store.require(reverses).reversedBy(run);
            inputs.release(reverses);
            due.add(event(run, null, LocalDate.EPOCH, "working.causeReversal"));
        }
        events.record(due);
    }

    /** Everyone about whom anything has been recorded or paid since the calculation. */
    private List<String> touchedSince(PayRun run, RunCalculation again) {
        SortedSet<String> touched = new TreeSet<>();
        again.register().people().changedSince(run.revision()).forEach(person -> touched.add(person.subject()));
        again.facts().inputs().values().stream()
                .flatMap(List::stream)
                .filter(input -> input.batch() > run.turn())
                .forEach(input -> touched.add(input.employee()));
        store.finalised().stream()
                .filter(past -> past.finalisedTurn() > run.turn())
                .forEach(past -> touched.addAll(payslips.employees(past)));
        events.after(run.turn(), run.payGroup())
                .forEach(event -> touched.add(requireNonNullElse(event.employee(), RunFacts.EVERYONE)));
        if (touched.remove(RunFacts.EVERYONE)) {
            touched.addAll(again.payees());
        }
        return touched.stream()
                .filter(number -> PastPayReader.groupsOf(
                                again.register().people().of(number))
                        .contains(run.payGroup()))
                .toList();
    }

    /** What is paid, for what, and where to. A new name or explanation is no reason to hold a run up. */
    private static List<Object> substanceOf(@Nullable Payslip payslip) {
        return payslip == null
                ? List.of()
                : List.of(
                        payslip.lines().stream()
                                .map(line -> List.of(line.element(), line.period(), line.amount()))
                                .toList(),
                        payslip.account(),
                        payslip.ytd(),
                        payslip.debt());
    }

    private static PayEvents.Event event(PayRun run, @Nullable String employee, LocalDate from, String code) {
        return new PayEvents.Event(employee, run.payGroup(), new BackPayCause(from, Sentence.of(code, run.id())));
    }
}
