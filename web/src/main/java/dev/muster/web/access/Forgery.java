package dev.muster.web.access;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Two defences against forged posts. Every write is refused when the browser says that another site caused it. And
 * every form carries a secret: Faces forms their view state, plain forms a token that must equal a cookie.
 */
final class Forgery {

    private static final String COOKIE = "MUSTER_FORM";
    private static final String PARAMETER = "formToken";
    private static final int TOKEN_BYTES = 24;
    private static final Pattern TOKEN = Pattern.compile("[0-9a-f]{" + 2 * TOKEN_BYTES + "}");
    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
    private static final SecureRandom RANDOM = new SecureRandom();

    private Forgery() {}

    /** Clients that are not browsers send neither header, and pass. */
    static boolean isCrossSiteWrite(HttpServletRequest request) {
        if (READS.contains(request.getMethod())) {
            return false;
        }
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null && !origin.endsWith("://" + request.getHeader("Host"));
    }

    static boolean hasToken(HttpServletRequest request) {
        String posted = request.getParameter(PARAMETER);
        return posted != null
                && cookieToken(request)
                        .filter(expected -> MessageDigest.isEqual(
                                expected.getBytes(StandardCharsets.UTF_8), posted.getBytes(StandardCharsets.UTF_8)))
                        .isPresent();
    }

    /** The browser's token, which is made and set as a cookie if it has none. */
    static String token(HttpServletRequest request, HttpServletResponse response) {
        return cookieToken(request).orElseGet(() -> {
            byte[] random = new byte[TOKEN_BYTES];
            RANDOM.nextBytes(random);
            String token = HexFormat.of().formatHex(random);
            String secure = request.isSecure() ? "; Secure" : "";
            response.addHeader("Set-Cookie", COOKIE + "=" + token + "; Path=/; HttpOnly; SameSite=Lax" + secure);
            return token;
        });
    }

    private static Optional<String> cookieToken(HttpServletRequest request) {
        return Optional.ofNullable(request.getCookies()).stream()
                .flatMap(Arrays::stream)
                .filter(cookie -> cookie.getName().equals(COOKIE))
                .map(Cookie::getValue)
                .filter(TOKEN.asMatchPredicate())
                .findFirst();
    }
}
