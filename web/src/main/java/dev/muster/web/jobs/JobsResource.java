package dev.muster.web.jobs;

import dev.muster.common.jobs.JobView;
import dev.muster.common.paging.Page;
import dev.muster.ejb.jobs.Jobs;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;

@Path("jobs")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class JobsResource {
    @Inject
    private Jobs jobs;

    @GET
    public Page<JobView> list(@BeanParam PagingParameters page) {
        return jobs.list(page.paging());
    }

    @GET
    @Path("{id}")
    public JobView get(@PathParam("id") long id) {
        return jobs.get(id);
    }

    @POST
    @Path("{id}/cancel")
    public JobView cancel(@PathParam("id") long id) {
        return jobs.cancel(id);
    }
}
