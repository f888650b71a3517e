package dev.muster.web.rest;

import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.Sensitivity;
import jakarta.json.bind.serializer.JsonbSerializer;
import jakarta.json.bind.serializer.SerializationContext;
import jakarta.json.stream.JsonGenerator;
import org.jspecify.annotations.Nullable;

/** A person as one flat object. An empty field is null, and one that the caller may not see is left out. */
final class EmployeeJson implements JsonbSerializer<Employee> {
    private static final String TAX = "tax.";

    @Override
    public void serialize(Employee employee, JsonGenerator json, SerializationContext context) {
        FieldValues values = employee.fields();
        json.writeStartObject()
                .write("number", employee.number())
                .write("name", employee.name())
                .write("employed", employee.employed())
                .write("revision", employee.revision());
        write(json, "departmentName", employee.departmentName());
        write(json, "managerName", employee.managerName());
        write(json, "statusLine", employee.statusLine());
        for (EmployeeField field : EmployeeField.values()) {
            if (employee.shown().contains(field.definition().sensitivity())
                    && !field.key().startsWith(TAX)) {
                writeField(json, field.key(), field.key(), values);
            }
        }
        if (employee.shown().contains(Sensitivity.JOB)) {
            write(json, "hireDate", employee.hireDate());
            write(json, "lastDay", employee.lastDay());
            writeGroup(json, FieldDefinition.CUSTOM_PREFIX, values);
        }
        if (employee.shown().contains(Sensitivity.CONFIDENTIAL)) {
            writeGroup(json, TAX, values);
        }
        json.writeEnd();
    }

    static void write(JsonGenerator json, String name, @Nullable Object value) {
        if (value == null) {
            json.writeNull(name);
        } else {
            json.write(name, value.toString());
        }
    }

    private static void writeGroup(JsonGenerator json, String prefix, FieldValues values) {
        json.writeStartObject(prefix.substring(0, prefix.length() - 1));
        for (String key : values.only(candidate -> candidate.startsWith(prefix)).keys()) {
            writeField(json, key.substring(prefix.length()), key, values);
        }
        json.writeEnd();
    }

    private static void writeField(JsonGenerator json, String name, String key, FieldValues values) {
        EmployeeField field = EmployeeField.withKey(key).filter(values::has).orElse(null);
        if (field != null && field.definition().type() == FieldType.YES_NO) {
            json.write(name, values.yes(field));
        } else if (field != null && field.definition().type() == FieldType.CHOICES) {
            json.writeStartArray(name);
            values.choices(field).forEach(json::write);
            json.writeEnd();
        } else {
            write(json, name, values.text(key));
        }
    }
}
