package dev.muster.web.shell;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;

/** Keeps personal data out of caches and frames, and pages from loading or sending anything elsewhere. */
public final class SecurityHeaders {
    /** Faces writes its Ajax calls as inline handlers, so those have to be allowed. */
    private static final String POLICY =
            "default-src 'self'; script-src 'self' 'unsafe-inline'; style-src 'self' 'unsafe-inline'; "
                    + "img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private SecurityHeaders() {}

    public static void add(HttpServletRequest request, HttpServletResponse response) {
        String path = Requests.path(request);
        if (!path.startsWith("/jakarta.faces.resource/")) {
            // Static files are revalidated, so that an upgrade never meets an old style sheet.
            response.setHeader("Cache-Control", path.startsWith("/static/") ? "no-cache" : "no-store");
        }
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("X-Frame-Options", "DENY");
        response.setHeader("Referrer-Policy", "same-origin");
        if (request.isSecure()) {
            response.setHeader("Strict-Transport-Security", "max-age=31536000");
        }
    }
}
