package dev.muster.ejb.platform;

import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Builds a record from JSON. JSON-B would stop at the first fault, pass over a misspelt field and put null where none
 * is allowed; this names every such field. A component may be left out if it is nullable, a list or a boolean.
 */
final class RecordBinder {
    private record Component(String name, Type type, boolean nullable) {}

    private record Shape(Constructor<?> constructor, List<Component> components, Set<String> names) {}

    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            return shapeOf(type);
        }
    };

    private final List<Problem> problems = new ArrayList<>();

    private final boolean fromCaller;

    private RecordBinder(boolean fromCaller) {
        this.fromCaller = fromCaller;
    }

    static Object bind(JsonValue json, Type type, boolean fromCaller) {
        var binder = new RecordBinder(fromCaller);
        Object value = binder.value(json, type, "", null);
        Refusal.unlessEmpty(binder.problems);
        return Objects.requireNonNull(value);
    }

    static String scalar(String field, JsonValue json) {
        return switch (json.getValueType()) {
            case STRING -> ((JsonString) json).getString();
            case NUMBER, TRUE, FALSE -> json.toString();
            case ARRAY, OBJECT, NULL -> throw Refusal.invalid(field, "general.text");
        };
    }

    private @Nullable Object value(JsonValue json, Type type, String field, @Nullable Integer row) {
        try {
            if (type instanceof ParameterizedType list) {
                return list(json, list.getActualTypeArguments()[0], field, row);
            }
            Class<?> target = (Class<?>) type;
            if (target != FieldValues.class && !target.isRecord()) {
                String text = scalar(field, json);
                // PostgreSQL cannot store it.
                if (fromCaller && text.indexOf('\0') >= 0) {
                    throw Refusal.invalid(field, "general.controlCharacter");
                }
                return Scalars.as(target, field, text);
            }
            if (!(json instanceof JsonObject object)) {
                throw Refusal.invalid(field.isEmpty() ? null : field, "general.object");
            }
            return target.isRecord() ? record(object, SHAPES.get(target), row) : FieldValuesJson.read(object);
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> problems.add(problem.at(row)));
            return null;
        }
    }

    private List<Object> list(JsonValue json, Type itemType, String field, @Nullable Integer row) {
        if (!(json instanceof JsonArray array)) {
            throw Refusal.invalid(field, "general.list");
        }
        List<Object> items = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
            Object item = value(array.get(i), itemType, field, row != null ? row : Integer.valueOf(i + 1));
            if (item != null) {
                items.add(item);
            }
        }
        return List.copyOf(items);
    }

    private @Nullable Object record(JsonObject json, Shape shape, @Nullable Integer row) {
        int problemsBefore = problems.size();
        for (String name : json.keySet()) {
            if (!shape.names().contains(name)) {
                problems.add(Problem.of("general.unknownField", name).in(name).at(row));
            }
        }
        @Nullable Object[] arguments = new Object[shape.components().size()];
        for (int i = 0; i < arguments.length; i++) {
            Component component = shape.components().get(i);
            JsonValue given = json.getOrDefault(component.name(), JsonValue.NULL);
            arguments[i] = given.getValueType() == JsonValue.ValueType.NULL
                    ? absent(component, row)
                    : value(given, component.type(), component.name(), row);
        }
        return problems.size() == problemsBefore ? construct(shape, arguments) : null;
    }

    private @Nullable Object absent(Component component, @Nullable Integer row) {
        if (component.nullable()) {
            return null;
        } else if (component.type() instanceof ParameterizedType) {
            return List.of();
        } else if (component.type() == boolean.class) {
            return false;
        } else if (component.type() == FieldValues.class) {
            return FieldValues.NONE;
        }
        problems.add(Problem.of("general.required").in(component.name()).at(row));
        return null;
    }

    private static Object construct(Shape shape, @Nullable Object[] arguments) {
        try {
            return shape.constructor().newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Shape shapeOf(Class<?> type) {
        List<RecordComponent> parts = List.of(type.getRecordComponents());
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(
                    parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return new Shape(
                    canonical,
                    parts.stream()
                            .map(part -> new Component(
                                    part.getName(),
                                    part.getGenericType(),
                                    part.getAnnotatedType().isAnnotationPresent(Nullable.class)))
                            .toList(),
                    parts.stream().map(RecordComponent::getName).collect(Collectors.toSet()));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
