package dev.muster.ejb.payroll.run;

import dev.muster.common.jobs.JobKind;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunTotals;
import dev.muster.ejb.history.History;
import dev.muster.ejb.jobs.JobHandler;
import dev.muster.ejb.jobs.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Calculates a run. Every chunk reads the same revision of the register, whatever is recorded meanwhile. */
@ApplicationScoped
public class PayRunJob implements JobHandler<PayRunJob.State> {
    /** @param replaces the run's previous calculation, whose payslips are to be removed */
    public record State(long run, String calculation, String replaces) {}

    /**
     * Saves gathering the facts again for each chunk. Whatever changes meanwhile is found before the run is finalised.
     */
    private final Map<String, SoftReference<RunCalculation>> gathered = new ConcurrentHashMap<>();

    @Inject
    private PayRunStore store;

    @Inject
    private RunCalculations calculations;

    @Inject
    private PayslipRows payslips;

    @Inject
    private FindingRows findings;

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
        return Plan.ofPeople(state, calculationOf(state).payees(), RunCalculation.PEOPLE_AT_ONCE);
    }

    @Override
    public void work(State state, String payload) {
        List<String> people = Plan.peopleIn(payload);
        List<RunCalculation.Outcome> outcomes = calculationOf(state).of(people);
        payslips.insert(state.calculation(), outcomes);
        findings.insert(state.calculation(), people.get(0), outcomes);
    }

    @Override
    public PayRunTotals finish(State state) {
        PayRun run = store.require(state.run());
        PayRunTotals totals = payslips.totals(run);
        run.calculated(totals);
        return totals;
    }

    @Override
    public void stopped(State state) {
        store.require(state.run()).failed();
    }

    @Override
    public void cleanUp(State state) {
        gathered.remove(state.calculation());
        payslips.delete(state.replaces());
        if (store.find(state.run())
                .filter(run -> run.calculation().equals(state.calculation()) && !run.is(PayRunStatus.FAILED))
                .isEmpty()) {
            payslips.delete(state.calculation());
        }
    }

    private RunCalculation calculationOf(State state) {
        var kept = gathered.get(state.calculation());
        RunCalculation calculation = kept == null ? null : kept.get();
        if (calculation == null) {
            PayRun run = store.require(state.run());
            calculation = calculations.of(run, history.at(run.revision()));
            gathered.put(state.calculation(), new SoftReference<>(calculation));
        }
        return calculation;
    }
}
