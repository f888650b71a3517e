package dev.muster.web.imports;

import dev.muster.common.imports.ImportPreview;
import dev.muster.common.jobs.JobStarted;
import dev.muster.ejb.imports.Imports;
import dev.muster.web.rest.Answers;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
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

    @POST
    @Answers.With(Response.Status.ACCEPTED)
    public JobStarted start(
            @QueryParam("name") @Nullable String fileName, @BeanParam ImportParameters how, InputStream file) {
        return imports.start(file, request.getContentLengthLong(), fileName, how.options());
    }

    @POST
    @Path("preview")
    public ImportPreview preview(@BeanParam ImportParameters how, InputStream file) {
        return imports.preview(file, request.getContentLengthLong(), how.options());
    }
}
