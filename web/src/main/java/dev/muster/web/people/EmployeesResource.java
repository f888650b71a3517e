package dev.muster.web.people;

import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.changes.TimelineEntry;
import dev.muster.common.paging.Page;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.people.Employee;
import dev.muster.common.people.Termination;
import dev.muster.common.privacy.PersonalRecord;
import dev.muster.ejb.payroll.run.Payslips;
import dev.muster.ejb.people.Directory;
import dev.muster.ejb.people.Leavers;
import dev.muster.ejb.privacy.Privacy;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.AsOfParameters;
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
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

@Path("employees")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class EmployeesResource {
    @Inject
    private Directory directory;

    @Inject
    private Leavers leavers;

    @Inject
    private Payslips payslips;

    @Inject
    private Privacy privacy;

    @GET
    public Page<Employee> search(
            @BeanParam EmployeeParameters filter, @BeanParam AsOfParameters dates, @BeanParam PagingParameters page) {
        return directory.search(filter.query(dates), page.paging());
    }

    @GET
    @Path("{number}")
    public Employee get(@PathParam("number") String number, @BeanParam AsOfParameters dates) {
        return directory.get(number, dates.asOf());
    }

    @GET
    @Path("{number}/timeline")
    public Page<TimelineEntry> timeline(
            @PathParam("number") String number, @BeanParam AsOfParameters dates, @BeanParam PagingParameters page) {
        return page.paging().slice(directory.timeline(number, dates.asOf()));
    }

    @POST
    @Path("{number}/termination")
    @Answers.With(Response.Status.CREATED)
    public ChangeSetView terminate(@PathParam("number") String number, Termination termination) {
        return leavers.terminate(number, termination);
    }

    @GET
    @Path("{number}/payslips")
    public Page<Payslip> payslips(@PathParam("number") String number, @BeanParam PagingParameters page) {
        return payslips.ofEmployee(number, page.paging());
    }

    @GET
    @Path("{number}/personal-data")
    public PersonalRecord personalData(@PathParam("number") String number) {
        return privacy.export(number);
    }

    @DELETE
    @Path("{number}/personal-data")
    public void erase(@PathParam("number") String number) {
        privacy.erase(number);
    }
}
