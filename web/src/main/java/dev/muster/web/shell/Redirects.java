package dev.muster.web.shell;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sends the browser to another page of this site, and never to another site. */
public final class Redirects {

    // Browsers read a second slash, a backslash, or either after a control character, as the start of a host name.
    private static final Pattern LOCAL = Pattern.compile("/(?!/)[!-~&&[^\\\\]]{0,4000}");

    private Redirects() {}

    /** The address, if it is a path on this site. */
    public static Optional<String> onThisSite(@Nullable String address) {
        return Optional.ofNullable(address).filter(LOCAL.asMatchPredicate());
    }

    /** The address that the user is looking at or asking for. A post cannot be repeated, so it gives its page. */
    public static String pageShown(HttpServletRequest request) {
        if (request.getMethod().equals("GET")) {
            String query = request.getQueryString();
            return onThisSite(request.getRequestURI() + (query == null ? "" : "?" + query))
                    .orElse("/");
        }
        Pattern site = Pattern.compile("^https?://" + Pattern.quote(String.valueOf(request.getHeader("Host"))));
        return Optional.ofNullable(request.getHeader("Referer"))
                .flatMap(referrer -> onThisSite(site.matcher(referrer).replaceFirst("")))
                .orElse("/");
    }

    /** A Faces outcome that redirects to a view. */
    public static String to(String view) {
        return view + "?faces-redirect=true";
    }

    /** A Faces outcome that redirects to a view with one parameter. */
    public static String to(String view, String name, Object value) {
        return to(view) + "&" + name + "=" + URLEncoder.encode(value.toString(), StandardCharsets.UTF_8);
    }

    /** An Ajax request would follow a plain redirect unseen, so it is answered in the form that Faces expects. */
    public static void send(HttpServletRequest request, HttpServletResponse response, String address)
            throws IOException {
        if (Requests.isAjax(request)) {
            String escaped =
                    address.replace("&", "&amp;").replace("\"", "&quot;").replace("<", "&lt;");
            response.setContentType("text/xml;charset=UTF-8");
            response.getWriter()
                    .write("<?xml version=\"1.0\" encoding=\"UTF-8\"?><partial-response><redirect url=\"" + escaped
                            + "\"/></partial-response>");
        } else {
            response.setStatus(HttpServletResponse.SC_SEE_OTHER);
            response.setHeader("Location", address);
        }
    }
}
