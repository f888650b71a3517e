package dev.muster.web.payroll;

import dev.muster.common.exports.SheetFormat;
import dev.muster.common.paging.Page;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.ejb.payroll.documents.PayrollSheets;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.web.rest.Download;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;

@Path("pay-groups")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class PayGroupsResource {
    @Inject
    private PayGroups groups;

    @Inject
    private PayrollSheets sheets;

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

    @GET
    @Path("{code}/years/{year}")
    @Produces(MediaType.WILDCARD)
    public Download yearSummary(
            @PathParam("code") String code,
            @PathParam("year") int year,
            @QueryParam("format") @Nullable SheetFormat format) {
        return Download.ofSheet(
                code + "-" + year, format, (chosen, out) -> sheets.yearSummary(code, year, chosen, out));
    }
}
