package dev.muster.web.shell;

import dev.muster.common.access.Channel;
import dev.muster.common.home.Preferences;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

    /**
     * For the API: that of the parameter {@code language} or of {@code Accept-Language}, and never the server's own.
     */
    public static Locale language(HttpServletRequest request) {
        Matcher chosen =
                Pattern.compile("(?:^|&)language=([A-Za-z-]{2,8})").matcher(String.valueOf(request.getQueryString()));
        Stream<Locale> wanted = chosen.find()
                ? Stream.of(Locale.forLanguageTag(chosen.group(1)))
                : request.getHeader("Accept-Language") == null
                        ? Stream.empty()
                        : Collections.list(request.getLocales()).stream();
        return wanted.filter(locale -> Preferences.LANGUAGES.contains(locale.getLanguage()))
                .findFirst()
                .orElse(Locale.UK);
    }

    static boolean isAjax(HttpServletRequest request) {
        return "partial/ajax".equals(request.getHeader("Faces-Request"));
    }
}
