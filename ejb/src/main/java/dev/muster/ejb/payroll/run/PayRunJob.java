package dev.muster.ejb.payroll.run;

import dev.muster.common.jobs.JobKind;
import dev.muster.common.payroll.PayLine;
import dev.muster.common.payroll.PayNotice;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunTotals;
import dev.muster.common.payroll.Payslip;
import dev.muster.common.people.EmployeeField;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.jobs.JobHandler;
import dev.muster.ejb.jobs.Plan;
import dev.muster.ejb.payroll.calculation.SalaryCalculation;
import dev.muster.ejb.platform.Json;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Calculates a run. Every chunk reads the same revision of the register, whatever is recorded meanwhile. */
@ApplicationScoped
public class PayRunJob implements JobHandler<PayRunJob.State> {
    private static final int PEOPLE_A_CHUNK = 500;

    /** @param replaces the run's previous calculation, whose payslips are to be removed */
    public record State(long run, String calculation, int revision, String replaces) {}

    @Inject
    private PayRunStore store;

    @Inject
    private PayslipRows rows;

    @Inject
    private History history;

    @Override
    public JobKind kind() {
        return JobKind.PAY_RUN;
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public Class<PayRunTotals> resultType() {
        return PayRunTotals.class;
    }

    @Override
    public Plan<State> plan(State state) {
        PayRun run = store.require(state.run());
        List<String> people = history.at(state.revision())
                .people()
                .all()
                .filter(person -> person.stretches().stream()
                        .anyMatch(stretch -> stretch.overlaps(
                                        run.period().start(), run.period().end())
                                && stretch.payGroup().equals(run.payGroup())))
                .map(Timeline::subject)
                .sorted()
                .toList();
        List<Plan.Chunk> chunks = new ArrayList<>();
        for (int from = 0; from < people.size(); from += PEOPLE_A_CHUNK) {
            List<String> part = people.subList(from, Math.min(from + PEOPLE_A_CHUNK, people.size()));
            chunks.add(new Plan.Chunk(part.size(), Json.write(part)));
        }
        return new Plan<>(state, chunks);
    }

    @Override
    public void work(State state, String payload) {
        PayRun run = store.require(state.run());
        PayGroup group = store.group(run.payGroup()).orElseThrow();
        Register register = history.at(state.revision());
        List<Payslip> payslips = new ArrayList<>();
        List<PayNotice> notices = new ArrayList<>();
        for (String number : Json.readList(payload, String.class)) {
            Timeline person = register.people().of(number);
            var salary = SalaryCalculation.of(person, group.code(), group.frequency(), run.period(), run.currency());
            notices.addAll(salary.notices());
            salary.line().ifPresent(line -> payslips.add(payslip(run, register, person, line)));
        }
        rows.insert(state.calculation(), payslips, notices);
    }

    @Override
    public PayRunTotals finish(State state) {
        PayRun run = store.require(state.run());
        PayRunTotals totals = rows.totals(run);
        run.calculated(totals);
        return totals;
    }

    @Override
    public void stopped(State state) {
        store.require(state.run()).failed();
    }

    @Override
    public void cleanUp(State state) {
        rows.delete(state.replaces());
        if (store.find(state.run())
                .filter(run -> run.calculation().equals(state.calculation()) && !run.is(PayRunStatus.FAILED))
                .isEmpty()) {
            rows.delete(state.calculation());
        }
    }

    private static Payslip payslip(PayRun run, Register register, Timeline person, PayLine salary) {
        LocalDate end = run.period().end();
        Stretch latest = Objects.requireNonNull(person.latestBy(end));
        String department = latest.text(EmployeeField.DEPARTMENT);
        return new Payslip(
                run.id(),
                false,
                person.subject(),
                latest.name(),
                department == null
                        ? null
                        : register.departments().of(department).nameOn(end),
                run.currency().getCurrencyCode(),
                run.period().start(),
                end,
                run.payDate(),
                salary.amount(),
                salary.amount(),
                List.of(salary));
    }
}
