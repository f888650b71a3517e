package dev.muster.web.assets;

import dev.muster.common.assets.Asset;
import dev.muster.common.assets.AssetDetails;
import dev.muster.common.assets.AssetQuery;
import dev.muster.common.assets.Issue;
import dev.muster.common.paging.Page;
import dev.muster.ejb.assets.AssetRegister;
import dev.muster.ejb.assets.Assets;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

@Path("assets")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AssetsResource {
    public record Return(LocalDate to) {}

    @Inject
    private AssetRegister register;

    @Inject
    private Assets assets;

    @GET
    public Page<Asset> search(
            @QueryParam("q") @Nullable String words,
            @QueryParam("holder") @Nullable String holder,
            @QueryParam("on") @Nullable LocalDate on,
            @BeanParam PagingParameters page) {
        return register.search(new AssetQuery(words, holder, on), page.paging());
    }

    @POST
    @Answers.With(Response.Status.CREATED)
    public Asset create(AssetDetails details) {
        return assets.save(null, details);
    }

    @GET
    @Path("{id}")
    public Asset get(@PathParam("id") long id) {
        return register.get(id);
    }

    @PUT
    @Path("{id}")
    public Asset save(@PathParam("id") long id, AssetDetails details) {
        return assets.save(id, details);
    }

    @POST
    @Path("{id}/holders")
    @Answers.With(Response.Status.CREATED)
    public Asset issue(@PathParam("id") long id, Issue issue) {
        return assets.issue(id, issue);
    }

    @PATCH
    @Path("{id}/holders/{holding}")
    public Asset takeBack(@PathParam("id") long id, @PathParam("holding") long holding, Return returned) {
        return assets.takeBack(id, holding, returned.to());
    }

    @DELETE
    @Path("{id}/holders/{holding}")
    public Asset removeIssue(@PathParam("id") long id, @PathParam("holding") long holding) {
        return assets.removeIssue(id, holding);
    }
}
