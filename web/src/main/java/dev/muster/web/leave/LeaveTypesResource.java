package dev.muster.web.leave;

import dev.muster.common.leave.LeaveType;
import dev.muster.common.leave.LeaveTypeSettings;
import dev.muster.common.paging.Page;
import dev.muster.ejb.leave.LeavePolicies;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("leave-types")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class LeaveTypesResource {
    @Inject
    private LeavePolicies policies;

    @GET
    public Page<LeaveType> list(@BeanParam PagingParameters page) {
        return page.paging().slice(policies.types());
    }

    @PUT
    @Path("{code}")
    public LeaveType save(@PathParam("code") String code, LeaveTypeSettings settings) {
        return policies.saveType(code, settings);
    }
}
