package dev.muster.web.home;

import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.home.OwnChange;
import dev.muster.common.home.Preferences;
import dev.muster.common.home.StatusLine;
import dev.muster.common.paging.Page;
import dev.muster.common.people.Milestone;
import dev.muster.ejb.home.SelfService;
import dev.muster.ejb.home.UserPreferences;
import dev.muster.ejb.people.Directory;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

@Path("me")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class MeResource {
    @Inject
    private UserPreferences preferences;

    @Inject
    private SelfService selfService;

    @Inject
    private Directory directory;

    @GET
    @Path("preferences")
    public Preferences preferences() {
        return preferences.get();
    }

    @PUT
    @Path("preferences")
    public Preferences savePreferences(Preferences chosen) {
        return preferences.save(chosen);
    }

    @PUT
    @Path("status-line")
    public StatusLine setStatusLine(StatusLine status) {
        return selfService.setStatusLine(status);
    }

    @GET
    @Path("changes")
    public Page<ChangeSetView> proposed(@BeanParam PagingParameters page) {
        return page.paging().slice(selfService.proposed());
    }

    @POST
    @Path("changes")
    @Answers.With(Response.Status.CREATED)
    public ChangeSetView propose(OwnChange change) {
        return selfService.propose(change);
    }

    @GET
    @Path("milestones")
    public Page<Milestone> milestones(@BeanParam PagingParameters page) {
        return directory.milestones(page.paging());
    }
}
