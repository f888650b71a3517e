package dev.muster.web.leave;

import dev.muster.common.leave.LeaveQuery;
import dev.muster.common.leave.LeaveStatus;
import dev.muster.common.leave.LeaveView;
import dev.muster.common.leave.NewLeave;
import dev.muster.common.paging.Page;
import dev.muster.ejb.leave.LeaveRequests;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.Download;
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
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Path("leave-requests")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class LeaveRequestsResource {
    @Inject
    private LeaveRequests requests;

    @GET
    public Page<LeaveView> list(
            @QueryParam("employee") @Nullable String employee,
            @QueryParam("status") @Nullable LeaveStatus status,
            @QueryParam("from") @Nullable LocalDate from,
            @QueryParam("to") @Nullable LocalDate to,
            @BeanParam PagingParameters page) {
        return requests.list(new LeaveQuery(employee, status, from, to), page.paging());
    }

    @GET
    @Path("waiting")
    public Page<LeaveView> waiting(@BeanParam PagingParameters page) {
        return requests.waitingForCaller(page.paging());
    }

    @GET
    @Path("calendar.ics")
    @Produces(MediaType.WILDCARD)
    public Download calendar() {
        return new Download("leave.ics", "text/calendar;charset=UTF-8", requests::writeCalendar);
    }

    @POST
    @Answers.With(Response.Status.CREATED)
    public LeaveView request(NewLeave leave) {
        return requests.request(leave);
    }

    @POST
    @Path("{id}/approve")
    public LeaveView approve(@PathParam("id") long id) {
        return requests.decide(id, LeaveStatus.APPROVED);
    }

    @POST
    @Path("{id}/reject")
    public LeaveView reject(@PathParam("id") long id) {
        return requests.decide(id, LeaveStatus.REJECTED);
    }

    @POST
    @Path("{id}/cancel")
    public LeaveView cancel(@PathParam("id") long id) {
        return requests.decide(id, LeaveStatus.CANCELLED);
    }
}
