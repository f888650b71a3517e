package dev.muster.web.jobs;

import dev.muster.common.integration.DeadLetter;
import dev.muster.common.integration.QueueReply;
import dev.muster.common.paging.Page;
import dev.muster.ejb.integration.DeadLetters;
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

@Path("dead-letters")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DeadLettersResource {
    @Inject
    private DeadLetters letters;

    @GET
    public Page<DeadLetter> list(@BeanParam PagingParameters page) {
        return page.paging().slice(letters.list());
    }

    @POST
    @Path("{id}/retry")
    public QueueReply retry(@PathParam("id") long id) {
        return letters.retry(id);
    }

    @DELETE
    @Path("{id}")
    public void discard(@PathParam("id") long id) {
        letters.discard(id);
    }
}
