package dev.muster.web.rest;

import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Causes;
import dev.muster.ejb.platform.Outages;
import dev.muster.web.shell.ProblemDetails;
import dev.muster.web.shell.Requests;
import jakarta.ejb.AccessLocalException;
import jakarta.ejb.EJBAccessException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Answers every failure with problem details, and never with a stack trace. */
@Provider
public class Failures implements ExceptionMapper<Throwable> {
    private static final Logger LOG = System.getLogger(Failures.class.getName());

    @Context
    private HttpServletRequest request;

    @Override
    public Response toResponse(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return answer(refusal.kind().status(), refusal.problems());
            }
            if (cause instanceof EJBAccessException || cause instanceof AccessLocalException) {
                return answer(403, List.of(Problem.of("general.forbidden")));
            }
        }
        if (failure instanceof WebApplicationException routing
                && routing.getResponse().getStatus() < 500) {
            return answer(routing.getResponse().getStatus(), List.of(Problem.of("general.noRoute")));
        }
        Optional<Refusal> outage = Outages.behind(failure);
        if (outage.isPresent()) {
            LOG.log(Level.WARNING, "A request met an outage: {0}", Causes.nameOf(failure));
            return answer(outage.get().kind().status(), outage.get().problems());
        }
        String reference = UUID.randomUUID().toString();
        LOG.log(Level.ERROR, "Request failed, reference " + reference, failure);
        return answer(500, List.of(Problem.of("general.failed", reference)));
    }

    private Response answer(int status, List<Problem> problems) {
        return Response.status(status)
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(ProblemDetails.of(status, problems, Requests.language(request)))
                .build();
    }
}
