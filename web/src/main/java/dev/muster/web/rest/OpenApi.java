package dev.muster.web.rest;

import dev.muster.web.shell.ProblemDetails;
import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Describes routes from their own annotations and types, so that the document cannot fall behind them. */
final class OpenApi {
    private final Schemas schemas = new Schemas();

    JsonObject describe(List<Route> routes) {
        SortedMap<String, JsonObjectBuilder> byPath = new TreeMap<>();
        routes.stream().sorted(Comparator.comparing(Route::verb)).forEach(route -> byPath.computeIfAbsent(
                        route.template(), path -> object())
                .add(route.verb().toLowerCase(Locale.ROOT), operation(route)));
        JsonObjectBuilder paths = object();
        byPath.forEach(paths::add);
        JsonObjectBuilder schemes = object();
        JsonArrayBuilder security = Json.createArrayBuilder();
        for (String scheme : List.of("basic", "bearer")) {
            schemes.add(scheme, object().add("type", "http").add("scheme", scheme));
            security.add(object().add(scheme, JsonValue.EMPTY_JSON_ARRAY));
        }
        return object().add("openapi", "3.1.0")
                .add("info", object().add("title", "Muster").add("version", "1"))
                .add("servers", Json.createArrayBuilder().add(object().add("url", "/api/v1")))
                .add("security", security)
                .add("paths", paths)
                .add("components", object().add("securitySchemes", schemes).add("schemas", schemas.components()))
                .build();
    }

    private JsonObjectBuilder operation(Route route) {
        Method method = route.method();
        JsonObjectBuilder operation = object().add(
                        "tags", Json.createArrayBuilder().add(route.template().split("/", -1)[1]))
                .add("summary", method.getName().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
        JsonArrayBuilder parameters = Json.createArrayBuilder();
        for (Parameter parameter : method.getParameters()) {
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                Arrays.stream(parameter.getType().getDeclaredFields())
                        .forEach(field ->
                                parameter(field, field.getGenericType()).ifPresent(parameters::add));
            } else {
                parameter(parameter, parameter.getParameterizedType())
                        .ifPresentOrElse(
                                parameters::add,
                                () -> operation.add(
                                        "requestBody",
                                        content(parameter.getParameterizedType(), MediaType.APPLICATION_JSON)));
            }
        }
        Answers.With status = method.getAnnotation(Answers.With.class);
        boolean empty = method.getReturnType() == void.class;
        return operation
                .add("parameters", parameters)
                .add(
                        "responses",
                        object().add(
                                        empty
                                                ? "204"
                                                : status == null
                                                        ? "200"
                                                        : String.valueOf(
                                                                status.value().getStatusCode()),
                                        (empty
                                                        ? object()
                                                        : content(
                                                                method.getGenericReturnType(),
                                                                MediaType.APPLICATION_JSON))
                                                .add("description", "Success"))
                                .add(
                                        "default",
                                        content(ProblemDetails.class, ProblemDetails.MEDIA_TYPE)
                                                .add("description", "Every problem found")));
    }

    private Optional<JsonObjectBuilder> parameter(AnnotatedElement element, Type type) {
        return Optional.ofNullable(element.getAnnotation(PathParam.class))
                .map(path ->
                        object().add("name", path.value()).add("in", "path").add("required", true))
                .or(() -> Optional.ofNullable(element.getAnnotation(QueryParam.class))
                        .map(query -> object().add("name", query.value()).add("in", "query")))
                .map(parameter -> parameter.add("schema", schemas.of(type)));
    }

    private JsonObjectBuilder content(Type type, String mediaType) {
        boolean file = type == InputStream.class || type == Download.class;
        return object().add(
                        "content",
                        object().add(
                                        file ? MediaType.APPLICATION_OCTET_STREAM : mediaType,
                                        file ? object() : object().add("schema", schemas.of(type))));
    }

    private static JsonObjectBuilder object() {
        return Json.createObjectBuilder();
    }
}
