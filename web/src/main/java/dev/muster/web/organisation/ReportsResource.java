package dev.muster.web.organisation;

import dev.muster.common.organisation.OrgNode;
import dev.muster.common.organisation.WorkforceReport;
import dev.muster.common.paging.Page;
import dev.muster.ejb.organisation.OrgChart;
import dev.muster.ejb.organisation.Reports;
import dev.muster.web.rest.AsOfParameters;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

@Path("reports")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ReportsResource {
    @Inject
    private Reports reports;

    @Inject
    private OrgChart orgChart;

    @GET
    @Path("workforce")
    public WorkforceReport workforce(
            @QueryParam("months") @DefaultValue("12") int months, @BeanParam AsOfParameters dates) {
        return reports.workforce(months, dates.asOf());
    }

    @GET
    @Path("org-chart")
    public Page<OrgNode> branch(
            @QueryParam("manager") @Nullable String manager,
            @BeanParam AsOfParameters dates,
            @BeanParam PagingParameters page) {
        return orgChart.branch(manager, dates.asOf(), page.paging());
    }
}
