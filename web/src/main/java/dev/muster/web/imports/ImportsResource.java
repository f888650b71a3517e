package dev.muster.web.imports;

import dev.muster.common.exports.SheetFormat;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.imports.ImportPreview;
import dev.muster.common.imports.SavedMapping;
import dev.muster.common.jobs.JobStarted;
import dev.muster.common.paging.Page;
import dev.muster.ejb.imports.Imports;
import dev.muster.ejb.imports.SavedMappings;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.Download;
import dev.muster.web.rest.PagingParameters;
import dev.muster.web.shell.Requests;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

@Path("imports")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ImportsResource {
    @Inject
    private Imports imports;

    @Inject
    private HttpServletRequest request;

    @Inject
    private SavedMappings mappings;

    @POST
    @Answers.With(Response.Status.ACCEPTED)
    public JobStarted start(
            @QueryParam("name") @Nullable String fileName, @BeanParam ImportParameters how, InputStream file) {
        return imports.start(file, request.getContentLengthLong(), fileName, how.options(mappings));
    }

    @POST
    @Path("preview")
    public ImportPreview preview(@BeanParam ImportParameters how, InputStream file) {
        return imports.preview(file, request.getContentLengthLong(), how.options(mappings));
    }

    @POST
    @Path("rejected")
    @Produces(MediaType.WILDCARD)
    public Download rejected(
            @BeanParam ImportParameters how, @QueryParam("format") @Nullable SheetFormat format, InputStream file) {
        return Download.ofSheet(
                "rejected",
                format,
                (chosen, out) -> imports.writeRejected(
                        file,
                        request.getContentLengthLong(),
                        how.options(mappings),
                        chosen,
                        Requests.language(request),
                        out));
    }

    @GET
    @Path("mappings")
    public Page<SavedMapping> mappings(@BeanParam PagingParameters page) {
        return page.paging().slice(mappings.list());
    }

    @PUT
    @Path("mappings/{name}")
    public SavedMapping saveMapping(@PathParam("name") String name, ImportOptions options) {
        return mappings.save(name, options);
    }

    @DELETE
    @Path("mappings/{name}")
    public void deleteMapping(@PathParam("name") String name) {
        mappings.delete(name);
    }
}
