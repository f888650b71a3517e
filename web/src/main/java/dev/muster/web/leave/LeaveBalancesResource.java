package dev.muster.web.leave;

import dev.muster.common.leave.LeaveAdjustment;
import dev.muster.common.leave.LeaveBalance;
import dev.muster.common.paging.Page;
import dev.muster.ejb.leave.LeaveBalances;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

@Path("employees/{number}/leave-balances")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class LeaveBalancesResource {
    @Inject
    private LeaveBalances balances;

    @GET
    public Page<LeaveBalance> list(
            @PathParam("number") String number,
            @QueryParam("year") @Nullable Integer year,
            @BeanParam PagingParameters page) {
        return page.paging().slice(balances.of(number, year));
    }

    @GET
    @Path("{type}")
    public LeaveBalance get(
            @PathParam("number") String number,
            @PathParam("type") String type,
            @QueryParam("year") @Nullable Integer year) {
        return balances.of(number, type, year);
    }

    @POST
    @Path("{type}/adjustments")
    @Answers.With(Response.Status.CREATED)
    public LeaveBalance adjust(
            @PathParam("number") String number, @PathParam("type") String type, LeaveAdjustment adjustment) {
        return balances.adjust(number, type, adjustment);
    }
}
