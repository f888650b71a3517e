package dev.muster.web.shell;

import dev.muster.common.access.Channel;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;

/** Tells the kinds of request apart. */
public final class Requests {

    private Requests() {}

    /** The decoded and normalised path, as the container matched it. */
    public static String path(HttpServletRequest request) {
        return request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
    }

    public static boolean isApi(HttpServletRequest request) {
        return isApi(path(request));
    }

    static boolean isApi(String path) {
        return path.equals("/api") || path.startsWith("/api/");
    }

    public static Channel channel(HttpServletRequest request) {
        return isApi(request) ? Channel.REST : Channel.WEB;
    }

    static boolean isAjax(HttpServletRequest request) {
        return "partial/ajax".equals(request.getHeader("Faces-Request"));
    }
}
