package dev.muster.web.payroll;

import static java.util.Objects.requireNonNull;

import dev.muster.common.jobs.JobView;
import dev.muster.common.payroll.PayRunReview;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payment.BankFormat;
import dev.muster.ejb.jobs.Jobs;
import dev.muster.ejb.payroll.documents.PayslipDocuments;
import dev.muster.ejb.payroll.payment.BankFiles;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.web.rest.Download;
import dev.muster.web.rest.DownloadStream;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.Texts;
import jakarta.faces.context.FacesContext;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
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

    @Inject
    private BankFiles bankFiles;

    @Inject
    private PayslipDocuments documents;

    private long id;
    private @Nullable PayRunView run;
    private @Nullable JobView job;
    private @Nullable PayRunReview review;
    private BankFormat bankFormat = BankFormat.CSV;
    private boolean omitUnpayable;

    public void load() {
        id = Inputs.id("id");
        read();
        review = payRuns.review(id);
        bankFormat = switch (getRun().currency()) {
            case "EUR" -> BankFormat.SEPA;
            case "USD" -> BankFormat.NACHA;
            default -> BankFormat.CSV;
        };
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

    public String defer(String employee) {
        payRuns.defer(id, employee, true);
        return thisPage();
    }

    public String takeBackIn(String employee) {
        payRuns.defer(id, employee, false);
        return thisPage();
    }

    public String reverse() {
        return Redirects.to("/payroll/run", "id", payRuns.reverse(id).id());
    }

    public String bundle() {
        return Redirects.to(
                "/jobs/job", "id", documents.bundle(id, Texts.pageLocale()).job());
    }

    public void downloadBankFile() throws IOException {
        DownloadStream.send(
                Download.ofBankFile(id, bankFormat, out -> bankFiles.write(id, bankFormat, omitUnpayable, out)),
                FacesContext.getCurrentInstance());
    }

    public List<SelectItem> getBankFormats() {
        return Inputs.options("payroll.bankFormat.", List.of(BankFormat.values()));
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

    public PayRunReview getReview() {
        return requireNonNull(review);
    }

    public BankFormat getBankFormat() {
        return bankFormat;
    }

    public void setBankFormat(BankFormat bankFormat) {
        this.bankFormat = bankFormat;
    }

    public boolean isOmitUnpayable() {
        return omitUnpayable;
    }

    public void setOmitUnpayable(boolean omitUnpayable) {
        this.omitUnpayable = omitUnpayable;
    }
}
