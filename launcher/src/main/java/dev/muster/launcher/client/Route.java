package dev.muster.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A path under {@code /api/v1/} with its query, every part of it escaped. */
public record Route(String text) {
    public static Route of(Object... segments) {
        return new Route(Arrays.stream(segments).map(Route::escape).collect(Collectors.joining("/")));
    }

    /** A null value adds nothing. */
    public Route with(String parameter, @Nullable Object value) {
        return value == null
                ? this
                : new Route(text + (text.contains("?") ? "&" : "?") + parameter + "=" + escape(value));
    }

    private static String escape(Object part) {
        return URLEncoder.encode(part.toString(), UTF_8).replace("+", "%20");
    }
}
