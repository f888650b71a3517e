package dev.muster.web.drafts;

import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.drafts.DraftContent;
import dev.muster.common.drafts.DraftPreview;
import dev.muster.common.drafts.DraftSubmission;
import dev.muster.common.drafts.SavedDraft;
import dev.muster.common.paging.Page;
import dev.muster.ejb.drafts.Draft;
import dev.muster.ejb.drafts.SavedDrafts;
import dev.muster.ejb.drafts.Submissions;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** A request has no conversation, so each one resumes the saved draft in a stateful bean of its own. */
@Path("drafts")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DraftsResource {
    @Inject
    private SavedDrafts saved;

    @Inject
    private Submissions submissions;

    @Inject
    private Draft draft;

    @GET
    public Page<SavedDraft> list(@BeanParam PagingParameters page) {
        return page.paging().slice(saved.list());
    }

    @POST
    @Answers.With(Response.Status.CREATED)
    public SavedDraft create(DraftContent content) {
        return saved.save(null, content);
    }

    @GET
    @Path("{id}")
    public SavedDraft get(@PathParam("id") long id) {
        return saved.get(id);
    }

    @PUT
    @Path("{id}")
    public SavedDraft replace(@PathParam("id") long id, DraftContent content) {
        return saved.save(saved.get(id).id(), content);
    }

    @DELETE
    @Path("{id}")
    public void delete(@PathParam("id") long id) {
        saved.delete(saved.get(id).id());
    }

    @GET
    @Path("{id}/preview")
    public DraftPreview preview(@PathParam("id") long id) {
        draft.resume(id);
        return draft.preview();
    }

    @POST
    @Path("{id}/submit")
    @Answers.With(Response.Status.CREATED)
    public ChangeSetView submit(@PathParam("id") long id, DraftSubmission submission) {
        draft.resume(id);
        return submissions.submit(draft, submission);
    }
}
