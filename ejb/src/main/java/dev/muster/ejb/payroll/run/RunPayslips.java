package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Parts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The payslips of whole runs, for beans that have checked what the caller may see. */
@ApplicationScoped
public class RunPayslips {
    @Inject
    private PayRunStore store;

    @Inject
    private PayslipRows rows;

    /** @throws Refusal unless its calculation is complete */
    public PayRunView calculated(long run) {
        PayRunView heading = store.require(run).heading();
        if (heading.status() != PayRunStatus.CALCULATED && heading.status() != PayRunStatus.FINALISED) {
            throw Refusal.conflict("payroll.notCalculated");
        }
        return heading;
    }

    /** @throws Refusal unless it is finalised */
    public PayRunView finalised(long run) {
        PayRunView heading = store.require(run).heading();
        if (heading.status() != PayRunStatus.FINALISED) {
            throw Refusal.conflict("payroll.notFinalised");
        }
        return heading;
    }

    /** By number. */
    public Stream<Payslip> of(long run) {
        return rows.all(store.require(run));
    }

    public Collection<Payslip> of(long run, List<String> employees) {
        return rows.find(store.require(run), employees).values();
    }

    public List<String> employees(long run) {
        return rows.employees(store.require(run));
    }

    /** Each person's last payslip from the group in a tax year. */
    public Stream<Payslip> lastOfYear(String payGroup, int taxYear) {
        Set<String> seen = new HashSet<>();
        return store.finalised().stream()
                .filter(run -> run.payGroup().equals(payGroup) && run.heading().taxYear() == taxYear)
                .flatMap(run -> Parts.of(
                                rows.employees(run).stream().filter(seen::add).toList(), RunCalculation.PEOPLE_AT_ONCE)
                        .flatMap(people -> rows.find(run, people).values().stream()));
    }
}
