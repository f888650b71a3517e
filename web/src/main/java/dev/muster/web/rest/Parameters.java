package dev.muster.web.rest;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Scalars;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads query parameters as strictly as JSON values. An empty one counts as not given. */
@Provider
public class Parameters implements ParamConverterProvider {
    private static final Set<Class<?>> TYPES = Set.of(
            String.class,
            LocalDate.class,
            Instant.class,
            BigDecimal.class,
            Integer.class,
            int.class,
            Long.class,
            Boolean.class,
            boolean.class);

    @Override
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type genericType, Annotation[] annotations) {
        return Arrays.stream(annotations)
                .filter(annotation -> annotation instanceof QueryParam && (TYPES.contains(type) || type.isEnum()))
                .findFirst()
                .map(annotation -> new Strict<>(((QueryParam) annotation).value(), type))
                .orElse(null);
    }

    private record Strict<T>(String name, Class<T> type) implements ParamConverter<T> {
        @Override
        @SuppressWarnings("unchecked") // Class.cast refuses the boxed value of a primitive type.
        public @Nullable T fromString(@Nullable String text) {
            if (text == null || text.isEmpty()) {
                return type == boolean.class ? fromString("false") : null;
            }
            if (text.indexOf('\0') >= 0) {
                throw Refusal.invalid(name, "general.controlCharacter");
            }
            // In a query string the plus of a time zone's offset arrives as a space unless it was escaped.
            return (T) Scalars.as(type, name, type == Instant.class ? text.replace(' ', '+') : text);
        }

        @Override
        public String toString(T value) {
            return String.valueOf(value);
        }
    }
}
