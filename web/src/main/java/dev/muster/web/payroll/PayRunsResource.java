package dev.muster.web.payroll;

import dev.muster.common.paging.Page;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunStarted;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.Payslip;
import dev.muster.common.payroll.PayslipSummary;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.ejb.payroll.run.Payslips;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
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
}
