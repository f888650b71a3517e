package dev.muster.web.rest;

import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;

/**
 * A method of a resource, with where and how it is called.
 *
 * @param template below the API's root, as in {@code /employees/{number}}
 */
record Route(String verb, String template, Method method) {
    static Optional<Route> of(Method method) {
        Path own = method.getAnnotation(Path.class);
        Path shared = method.getDeclaringClass().getAnnotation(Path.class);
        return Arrays.stream(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(verb -> verb != null && shared != null)
                .findFirst()
                .map(verb ->
                        new Route(verb.value(), "/" + shared.value() + (own == null ? "" : "/" + own.value()), method));
    }
}
