package dev.muster.web.rest;

import dev.muster.common.changes.ChangeType;
import dev.muster.common.paging.Page;
import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.TaxDetails;
import dev.muster.common.problem.Fault;
import dev.muster.common.problem.Problem;
import dev.muster.common.text.Sentence;
import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON schemas of DTOs, by the same conventions that read and write them. */
final class Schemas {
    private final SortedMap<String, JsonObject> named = new TreeMap<>();

    JsonObjectBuilder components() {
        JsonObjectBuilder all = Json.createObjectBuilder();
        named.forEach(all::add);
        return all;
    }

    JsonObjectBuilder of(Type type) {
        if (type instanceof ParameterizedType generic) {
            JsonObjectBuilder list = typed("array").add("items", of(generic.getActualTypeArguments()[0]));
            return generic.getRawType() != Page.class
                    ? list
                    : typed("object")
                            .add(
                                    "properties",
                                    Json.createObjectBuilder()
                                            .add("total", of(long.class))
                                            .add("items", list)
                                            .add("next", of(String.class)));
        }
        if (!(type instanceof Class<?> plain) || plain.isInterface() || plain == FieldValues.class) {
            return typed("object");
        }
        if (plain == Sentence.class) {
            return of(String.class);
        }
        return plain.isRecord() ? reference(plain == Problem.class ? Fault.class : plain) : scalar(plain);
    }

    private JsonObjectBuilder reference(Class<?> type) {
        String name = (type.getEnclosingClass() == null
                        ? ""
                        : type.getEnclosingClass().getSimpleName())
                + type.getSimpleName();
        if (named.putIfAbsent(name, JsonValue.EMPTY_JSON_OBJECT) == null) {
            named.put(name, (type == Employee.class ? employee() : record(type)).build());
        }
        return Json.createObjectBuilder().add("$ref", "#/components/schemas/" + name);
    }

    private JsonObjectBuilder record(Class<?> type) {
        JsonObjectBuilder properties = Json.createObjectBuilder();
        JsonArrayBuilder required = Json.createArrayBuilder();
        for (RecordComponent part : type.getRecordComponents()) {
            boolean nullable = part.getAnnotatedType().isAnnotationPresent(Nullable.class);
            properties.add(part.getName(), nullable ? orNull(of(part.getGenericType())) : of(part.getGenericType()));
            if (!nullable
                    && !List.of(List.class, boolean.class, FieldValues.class).contains(part.getType())) {
                required.add(part.getName());
            }
        }
        return typed("object").add("properties", properties).add("required", required);
    }

    /** As {@link EmployeeJson} writes it. */
    private JsonObjectBuilder employee() {
        JsonObjectBuilder properties = Json.createObjectBuilder()
                .add("employed", of(boolean.class))
                .add("revision", of(int.class))
                .add("tax", of(TaxDetails.class))
                .add("custom", typed("object"));
        Stream.of("number", "name", "departmentName", "managerName", "statusLine", "hireDate", "lastDay")
                .forEach(key -> properties.add(key, orNull(of(String.class))));
        Arrays.stream(EmployeeField.values())
                .filter(field -> !field.key().contains("."))
                .forEach(field -> properties.add(
                        field.key(),
                        orNull(
                                switch (field.definition().type()) {
                                    case YES_NO -> of(boolean.class);
                                    case CHOICES -> typed("array").add("items", of(String.class));
                                    case DATE -> of(LocalDate.class);
                                    case AMOUNT -> of(BigDecimal.class);
                                    default -> of(String.class);
                                })));
        return typed("object").add("properties", properties);
    }

    private static JsonObjectBuilder scalar(Class<?> type) {
        if (type.isEnum()) {
            return typed("string")
                    .add(
                            "enum",
                            Json.createArrayBuilder(Arrays.stream(type.getEnumConstants())
                                    .map(constant -> type == ChangeType.class
                                            ? constant.toString().toLowerCase(Locale.ROOT)
                                            : constant.toString())
                                    .toList()));
        }
        return switch (type.getSimpleName()) {
            case "boolean", "Boolean" -> typed("boolean");
            case "int", "Integer", "long", "Long" -> typed("integer");
            case "BigDecimal" -> typed("string").add("format", "decimal");
            case "LocalDate" -> typed("string").add("format", "date");
            case "Instant" -> typed("string").add("format", "date-time");
            default -> typed("string");
        };
    }

    private static JsonObjectBuilder orNull(JsonObjectBuilder schema) {
        return Json.createObjectBuilder()
                .add("anyOf", Json.createArrayBuilder().add(schema).add(typed("null")));
    }

    private static JsonObjectBuilder typed(String type) {
        return Json.createObjectBuilder().add("type", type);
    }
}
