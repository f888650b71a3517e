package dev.muster.ejb.platform;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.FieldValues;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.stream.JsonGenerator;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fields as a JSON object. {@code tax} and {@code custom} may be nested objects, or be spelled {@code tax.code}. */
public final class FieldValuesJson implements JsonbSerializer<FieldValues> {
    private static final Set<String> GROUPS = Set.of("tax", "custom");

    @Override
    public void serialize(FieldValues values, JsonGenerator json, SerializationContext context) {
        write(values, json);
    }

    public static void write(FieldValues values, JsonGenerator json) {
        json.writeStartObject();
        for (String key : values.keys()) {
            String text = values.text(key);
            if (text == null) {
                json.writeNull(key);
            } else {
                json.write(key, text);
            }
        }
        json.writeEnd();
    }

    static FieldValues read(JsonObject object) {
        FieldValues.Builder values = FieldValues.builder();
        object.forEach((key, value) -> {
            if (GROUPS.contains(key) && value instanceof JsonObject group) {
                group.forEach((name, member) -> values.set(key + "." + name, text(key + "." + name, member)));
            } else {
                values.set(key, text(key, value));
            }
        });
        return values.build();
    }

    private static @Nullable String text(String field, JsonValue value) {
        if (value.getValueType() == JsonValue.ValueType.NULL) {
            return null;
        }
        if (value instanceof JsonArray list
                && EmployeeField.withKey(field)
                        .filter(known -> known.definition().type() == FieldType.CHOICES)
                        .isPresent()) {
            return list.stream().map(item -> RecordBinder.scalar(field, item)).collect(Collectors.joining(","));
        }
        return RecordBinder.scalar(field, value);
    }
}
