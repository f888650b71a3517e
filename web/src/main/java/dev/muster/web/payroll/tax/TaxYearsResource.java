package dev.muster.web.payroll.tax;

import dev.muster.common.paging.Page;
import dev.muster.common.payroll.tax.TaxYear;
import dev.muster.ejb.payroll.tax.TaxYears;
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
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;

@Path("tax-years")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class TaxYearsResource {
    @Inject
    private TaxYears years;

    @GET
    public Page<TaxYear> list(@BeanParam PagingParameters page) {
        return page.paging().slice(years.list());
    }

    @GET
    @Path("{rules}/{year}")
    public Download rates(@PathParam("rules") String rules, @PathParam("year") int year) {
        return Download.ofJson(rules + "-" + year, years.rates(rules, year));
    }

    @PUT
    @Path("{rules}/{year}")
    public TaxYear save(@PathParam("rules") String rules, @PathParam("year") int year, InputStream file) {
        return years.save(rules, year, file);
    }
}
