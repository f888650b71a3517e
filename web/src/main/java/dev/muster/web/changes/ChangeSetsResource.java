package dev.muster.web.changes;

import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.web.rest.Answers;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

@Path("change-sets")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ChangeSetsResource {
    @Inject
    private ChangeSets changeSets;

    @POST
    @Answers.With(Response.Status.CREATED)
    public ChangeSetView submit(ChangeSetRequest request) {
        return changeSets.submit(request);
    }
}
