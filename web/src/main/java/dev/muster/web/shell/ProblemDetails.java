package dev.muster.web.shell;

import dev.muster.common.problem.Fault;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** A failure of an API request, as RFC 9457 describes it. */
public record ProblemDetails(String type, String title, int status, String detail, List<Fault> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";
    private static final int UNPROCESSABLE = 422;
    private static final int NO_STORAGE = 507;

    public static ProblemDetails of(int status, List<Problem> problems, Locale locale) {
        return of(
                status,
                problems.stream().map(problem -> Fault.of(problem, locale)).toList());
    }

    private static ProblemDetails of(int status, List<Fault> faults) {
        return new ProblemDetails(
                "about:blank", titleOf(status), status, faults.get(0).message(), faults);
    }

    /** Jakarta REST has no name for two of them. */
    private static String titleOf(int status) {
        return switch (status) {
            case UNPROCESSABLE -> "Unprocessable Content";
            case NO_STORAGE -> "Insufficient Storage";
            default -> String.valueOf(Response.Status.fromStatusCode(status));
        };
    }
    /** For a request that never reached a resource. */
    public static void send(HttpServletRequest request, HttpServletResponse response, int status, String textKey)
            throws IOException {
        of(status, List.of(new Fault(null, null, textKey, Texts.in(Requests.language(request), textKey))))
                .writeTo(response);
    }

    public static void send(HttpServletRequest request, HttpServletResponse response, Refusal refusal)
            throws IOException {
        of(refusal.kind().status(), refusal.problems(), Requests.language(request))
                .writeTo(response);
    }

    private void writeTo(HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType(MEDIA_TYPE);
        response.getOutputStream()
                .write(dev.muster.ejb.platform.Json.write(this).getBytes(StandardCharsets.UTF_8));
    }
}
