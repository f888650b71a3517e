package dev.muster.web.organisation;

import dev.muster.common.organisation.Department;
import dev.muster.common.paging.Page;
import dev.muster.ejb.organisation.Departments;
import dev.muster.web.rest.AsOfParameters;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("departments")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DepartmentsResource {
    @Inject
    private Departments departments;

    @GET
    public Page<Department> tree(@BeanParam AsOfParameters dates, @BeanParam PagingParameters page) {
        return page.paging().slice(departments.tree(dates.asOf()));
    }
}
