package dev.muster.web.payroll;

import dev.muster.common.jobs.JobView;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunView;
import dev.muster.ejb.jobs.Jobs;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import jakarta.faces.context.FacesContext;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows a run's calculation, and offers what can be done with it next. */
@Named
@ViewScoped
public class PayRunPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private PayRuns payRuns;

    @Inject
    private Jobs jobs;

    @Inject
    private Notices notices;

    private long id;
    private @Nullable PayRunView run;
    private @Nullable JobView job;

    public void load() {
        id = Inputs.id("id");
        read();
    }

    /** Once the calculation has ended, the whole page is loaded again, now with its payslips. */
    public void refresh() {
        read();
        if (getRun().status() != PayRunStatus.CALCULATING) {
            FacesContext faces = FacesContext.getCurrentInstance();
            faces.getApplication().getNavigationHandler().handleNavigation(faces, null, thisPage());
        }
    }

    public String recalculate() {
        payRuns.recalculate(id);
        return thisPage();
    }

    public String finalise() {
        // Someone else may have recalculated, and nobody should finalise figures that they have not seen.
        if (payRuns.get(id).job() != getRun().job()) {
            notices.warning("payroll.run.recalculatedMeanwhile");
        } else {
            payRuns.finalise(id);
            notices.success("payroll.run.finalised");
        }
        return thisPage();
    }

    public String discard() {
        payRuns.discard(id);
        notices.success("payroll.run.discarded");
        return Redirects.to("/payroll/runs");
    }

    /** The job is read first: if it ends in between, the run says so, and the page never waits on an ended job. */
    private void read() {
        job = jobs.get(payRuns.get(id).job());
        run = payRuns.get(id);
    }

    private String thisPage() {
        return Redirects.to("/payroll/run", "id", id);
    }

    public PayRunView getRun() {
        return Objects.requireNonNull(run);
    }

    public @Nullable JobView getJob() {
        return job;
    }
}
