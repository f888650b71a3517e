package dev.muster.web.payroll;

import dev.muster.common.paging.Page;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payslips.PayslipSummary;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.ejb.payroll.run.Payslips;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Pager;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The payslips of the run that the parameter {@code id} names. */
@Named
@RequestScoped
public class PayslipsPage {

    @Inject
    private PayRuns payRuns;

    @Inject
    private Payslips payslips;

    @Inject
    private Pager pager;

    private @Nullable PayRunView run;
    private @Nullable Page<PayslipSummary> list;

    public void load() {
        run = payRuns.get(Inputs.id("id"));
        list = payslips.list(run.id(), Inputs.parameter("q"), pager.paging());
    }

    public @Nullable PayRunView getRun() {
        return run;
    }

    public @Nullable Page<PayslipSummary> getList() {
        return list;
    }
}
