package dev.muster.web.rest;

import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import jakarta.ejb.AccessLocalException;
import jakarta.ejb.EJBAccessException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Locale;
import java.util.UUID;

/** Answers every failure as RFC 9457 describes, and never with a stack trace. */
@Provider
public class ProblemDetails implements ExceptionMapper<Throwable> {
    private static final Logger LOG = System.getLogger(ProblemDetails.class.getName());
    private static final int UNPROCESSABLE = 422;

    public record Body(String type, String title, int status, String detail, List<Problem> errors) {}

    @Override
    public Response toResponse(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return answer(statusOf(refusal.kind()), refusal.problems());
            }
            if (cause instanceof EJBAccessException || cause instanceof AccessLocalException) {
                return answer(403, List.of(Problem.of("general.forbidden")));
            }
        }
        if (failure instanceof WebApplicationException routing
                && routing.getResponse().getStatus() < 500) {
            return answer(routing.getResponse().getStatus(), List.of(Problem.of("general.noRoute")));
        }
        String reference = UUID.randomUUID().toString();
        LOG.log(Level.ERROR, "Request failed, reference " + reference, failure);
        return answer(500, List.of(Problem.of("general.failed", reference)));
    }

    private static int statusOf(Refusal.Kind kind) {
        return switch (kind) {
            case UNREADABLE -> 400;
            case FORBIDDEN -> 403;
            case NOT_FOUND -> 404;
            case CONFLICT -> 409;
            case TOO_LARGE -> 413;
            case INVALID -> UNPROCESSABLE;
            case TOO_MANY -> 429;
        };
    }

    private static Response answer(int status, List<Problem> problems) {
        String title = status == UNPROCESSABLE
                ? "Unprocessable Content"
                : String.valueOf(Response.Status.fromStatusCode(status));
        return Response.status(status)
                .type("application/problem+json")
                .entity(new Body("about:blank", title, status, problems.get(0).message(Locale.ENGLISH), problems))
                .build();
    }
}
