package dev.muster.web.payroll;

import dev.muster.common.paging.Page;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.ejb.payroll.run.PayGroups;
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

@Path("pay-groups")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PayGroupsResource {
    @Inject
    private PayGroups groups;

    @GET
    public Page<PayGroupView> list(@BeanParam PagingParameters page) {
        return page.paging().slice(groups.list());
    }

    @GET
    @Path("{code}")
    public PayGroupView get(@PathParam("code") String code) {
        return groups.get(code);
    }

    @PUT
    @Path("{code}")
    public PayGroupView save(@PathParam("code") String code, PayGroupSettings settings) {
        return groups.save(code, settings);
    }
}
