package dev.muster.web.payroll.elements;

import dev.muster.common.paging.Page;
import dev.muster.common.payroll.elements.Assignment;
import dev.muster.ejb.payroll.elements.Assignments;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Path("pay-assignments")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AssignmentsResource {
    public record End(LocalDate to) {}

    @Inject
    private Assignments assignments;

    @GET
    public Page<Assignment> list(
            @QueryParam("element") @Nullable String element,
            @QueryParam("employee") @Nullable String employee,
            @BeanParam PagingParameters page) {
        return assignments.list(element, employee, page.paging());
    }

    @POST
    @Answers.With(Response.Status.CREATED)
    public Assignment add(Assignment assignment) {
        return assignments.add(assignment);
    }

    @PATCH
    @Path("{id}")
    public Assignment end(@PathParam("id") long id, End end) {
        return assignments.end(id, end.to());
    }

    @DELETE
    @Path("{id}")
    public void remove(@PathParam("id") long id) {
        assignments.remove(id);
    }
}
