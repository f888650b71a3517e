package dev.muster.web.shell;

import jakarta.json.Json;
import jakarta.json.JsonBuilderFactory;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Answers an API request that never reached a resource, in the same RFC 9457 form as the resources do. */
public final class ProblemDetails {

    private static final JsonBuilderFactory JSON = Json.createBuilderFactory(Map.of());

    private ProblemDetails() {}

    public static void send(HttpServletRequest request, HttpServletResponse response, int status, String textKey)
            throws IOException {
        String detail = Texts.in(request.getLocale(), textKey);
        Response.Status known = Response.Status.fromStatusCode(status);
        String body = JSON.createObjectBuilder()
                .add("title", known == null ? detail : known.getReasonPhrase())
                .add("status", status)
                .add("detail", detail)
                .add(
                        "errors",
                        JSON.createArrayBuilder().add(JSON.createObjectBuilder().add("message", detail)))
                .build()
                .toString();
        response.setStatus(status);
        response.setContentType("application/problem+json");
        response.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
    }
}
