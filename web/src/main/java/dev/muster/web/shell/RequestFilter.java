package dev.muster.web.shell;

import dev.muster.ejb.platform.Origin;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Tells the beans which channel a request came through, and keeps personal data out of caches and frames. */
@WebFilter("/*")
public class RequestFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String path = Requests.path(request);
        if (!path.startsWith("/jakarta.faces.resource/")) {
            // Static files are revalidated, so that an upgrade never meets an old style sheet.
            response.setHeader("Cache-Control", path.startsWith("/static/") ? "no-cache" : "no-store");
        }
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        response.setHeader("Referrer-Policy", "same-origin");
        Origin.Scope scope = Origin.enter(Requests.channel(request));
        try (scope) {
            chain.doFilter(request, response);
        }
    }
}
