package dev.muster.web.payroll;

import dev.muster.common.exports.SheetFormat;
import dev.muster.common.jobs.JobStarted;
import dev.muster.common.paging.Page;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunReview;
import dev.muster.common.payroll.PayRunStarted;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payment.BankFormat;
import dev.muster.common.payroll.payment.Journal;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.payroll.payslips.PayslipSummary;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.documents.PayrollSheets;
import dev.muster.ejb.payroll.documents.PayslipDocuments;
import dev.muster.ejb.payroll.payment.BankFiles;
import dev.muster.ejb.payroll.payment.Journals;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.ejb.payroll.run.Payslips;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.Download;
import dev.muster.web.rest.PagingParameters;
import dev.muster.web.shell.Requests;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

@Path("pay-runs")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PayRunsResource {
    @Inject
    private PayRuns runs;

    @Inject
    private Payslips payslips;

    @Inject
    private BankFiles bankFiles;

    @Inject
    private Journals journals;

    @Inject
    private PayrollSheets sheets;

    @Inject
    private PayslipDocuments documents;

    @Inject
    private HttpServletRequest request;

    @GET
    public Page<PayRunView> list(@QueryParam("payGroup") @Nullable String payGroup, @BeanParam PagingParameters page) {
        return runs.list(payGroup, page.paging());
    }

    @POST
    @Answers.With(Response.Status.ACCEPTED)
    public PayRunStarted start(PayRunRequest request) {
        return runs.start(request);
    }

    @GET
    @Path("{id}")
    public PayRunView get(@PathParam("id") long id) {
        return runs.get(id);
    }

    @DELETE
    @Path("{id}")
    public void discard(@PathParam("id") long id) {
        runs.discard(id);
    }

    @POST
    @Path("{id}/recalculate")
    @Answers.With(Response.Status.ACCEPTED)
    public PayRunStarted recalculate(@PathParam("id") long id) {
        return runs.recalculate(id);
    }

    @POST
    @Path("{id}/finalise")
    public PayRunView finalise(@PathParam("id") long id) {
        return runs.finalise(id);
    }

    @POST
    @Path("{id}/reverse")
    @Answers.With(Response.Status.ACCEPTED)
    public PayRunStarted reverse(@PathParam("id") long id) {
        return runs.reverse(id);
    }

    @PUT
    @Path("{id}/deferrals/{employee}")
    @Answers.With(Response.Status.ACCEPTED)
    public PayRunStarted defer(@PathParam("id") long id, @PathParam("employee") String employee) {
        return runs.defer(id, employee, true);
    }

    @DELETE
    @Path("{id}/deferrals/{employee}")
    @Answers.With(Response.Status.ACCEPTED)
    public PayRunStarted takeBackIn(@PathParam("id") long id, @PathParam("employee") String employee) {
        return runs.defer(id, employee, false);
    }

    @GET
    @Path("{id}/review")
    public PayRunReview review(@PathParam("id") long id) {
        return runs.review(id);
    }

    @GET
    @Path("{id}/payslips")
    public Page<PayslipSummary> payslips(
            @PathParam("id") long id, @QueryParam("q") @Nullable String search, @BeanParam PagingParameters page) {
        return payslips.list(id, search, page.paging());
    }

    @GET
    @Path("{id}/payslips/{employee}")
    public Payslip payslip(@PathParam("id") long id, @PathParam("employee") String employee) {
        return payslips.get(id, employee);
    }

    @GET
    @Path("{id}/payslips/{employee}.pdf")
    @Produces(MediaType.WILDCARD)
    public Download pdf(@PathParam("id") long id, @PathParam("employee") String employee) {
        return new Download(
                "payslip-" + id + "-" + employee + ".pdf",
                "application/pdf",
                out -> documents.writePdf(id, employee, Requests.language(request), out));
    }

    @POST
    @Path("{id}/pdfs")
    @Answers.With(Response.Status.ACCEPTED)
    public JobStarted bundle(@PathParam("id") long id) {
        return documents.bundle(id, Requests.language(request));
    }

    @GET
    @Path("pdfs/{bundle}")
    @Produces(MediaType.WILDCARD)
    public Download bundled(@PathParam("bundle") String bundle) {
        return new Download("payslips.zip", "application/zip", out -> documents.writeBundle(bundle, out));
    }

    @GET
    @Path("{id}/bank-file")
    @Produces(MediaType.WILDCARD)
    public Download bankFile(
            @PathParam("id") long id,
            @QueryParam("format") @Nullable BankFormat format,
            @QueryParam("omitUnpayable") boolean omitUnpayable) {
        if (format == null) {
            throw Refusal.invalid("format", "general.required");
        }
        return Download.ofBankFile(id, format, out -> bankFiles.write(id, format, omitUnpayable, out));
    }

    @GET
    @Path("{id}/journal")
    public Journal journal(@PathParam("id") long id) {
        return journals.of(id);
    }

    @GET
    @Path("{id}/journal/export")
    @Produces(MediaType.WILDCARD)
    public Download journalSheet(@PathParam("id") long id, @QueryParam("format") @Nullable SheetFormat format) {
        return Download.ofSheet("journal-" + id, format, (chosen, out) -> journals.export(id, chosen, out));
    }

    @GET
    @Path("{id}/register")
    @Produces(MediaType.WILDCARD)
    public Download register(@PathParam("id") long id, @QueryParam("format") @Nullable SheetFormat format) {
        return Download.ofSheet("payroll-" + id, format, (chosen, out) -> sheets.register(id, chosen, out));
    }
}
