package dev.muster.web.changes;

import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.changes.ChangeView;
import dev.muster.common.changes.Decision;
import dev.muster.common.paging.Page;
import dev.muster.ejb.changes.ChangeLog;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.web.rest.Answers;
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
import org.jspecify.annotations.Nullable;

@Path("change-sets")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ChangeSetsResource {
    @Inject
    private ChangeSets changeSets;

    @Inject
    private ChangeLog log;

    @GET
    public Page<ChangeSetView> list(
            @QueryParam("status") @Nullable ChangeSetStatus status,
            @QueryParam("q") @Nullable String search,
            @BeanParam PagingParameters page) {
        return log.list(status, search, page.paging());
    }

    @POST
    @Answers.With(Response.Status.CREATED)
    public ChangeSetView submit(ChangeSetRequest request) {
        return changeSets.submit(request);
    }

    @GET
    @Path("{id}")
    public ChangeSetView get(@PathParam("id") long id) {
        return log.get(id);
    }

    @GET
    @Path("{id}/changes")
    public Page<ChangeView> changes(@PathParam("id") long id, @BeanParam PagingParameters page) {
        return log.changes(id, page.paging());
    }

    @POST
    @Path("{id}/approve")
    public ChangeSetView approve(@PathParam("id") long id, Decision decision) {
        return changeSets.approve(id, decision);
    }

    @POST
    @Path("{id}/reject")
    public ChangeSetView reject(@PathParam("id") long id, Decision decision) {
        return changeSets.reject(id, decision);
    }

    @POST
    @Path("{id}/withdraw")
    public ChangeSetView withdraw(@PathParam("id") long id) {
        return changeSets.withdraw(id);
    }

    @POST
    @Path("{id}/undo")
    @Answers.With(Response.Status.CREATED)
    public ChangeSetView undo(@PathParam("id") long id, Decision decision) {
        return changeSets.undo(id, decision);
    }
}
