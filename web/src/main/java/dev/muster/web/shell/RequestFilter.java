package dev.muster.web.shell;

import dev.muster.ejb.platform.Origin;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Tells the beans which channel a request came through, and counts it. */
@WebFilter("/*")
public class RequestFilter extends HttpFilter {
    private static final long serialVersionUID = 1L;

    @Inject
    private transient Traffic traffic;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long began = System.nanoTime();
        int status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        SecurityHeaders.add(request, response);
        Origin.Scope scope = Origin.enter(Requests.channel(request));
        try (scope) {
            // No name has it, and PostgreSQL would fail on it.
            if ((request.getRequestURI() + request.getQueryString()).contains("%00")) {
                response.sendError(HttpServletResponse.SC_BAD_REQUEST);
            } else {
                chain.doFilter(request, response);
            }
            status = response.getStatus();
        } finally {
            traffic.record(request, status, began);
        }
    }
}
