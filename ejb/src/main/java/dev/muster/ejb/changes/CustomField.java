package dev.muster.ejb.changes;

import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldSection;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.Sensitivity;
import dev.muster.ejb.platform.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Objects;

/** A field that the employer defined. Its values are dated like any other. */
@Entity
@Table(name = "custom_field")
public class CustomField {
    @Id
    private String name;

    private String label;

    @Enumerated(EnumType.STRING)
    private FieldType kind;

    private String choices;

    private boolean confidential;

    protected CustomField() {}

    CustomField(FieldDefinition definition) {
        name = definition.key().substring(FieldDefinition.CUSTOM_PREFIX.length());
        label = Objects.requireNonNullElse(definition.customLabel(), name);
        kind = definition.type();
        choices = Json.write(definition.choices());
        confidential = definition.sensitivity() == Sensitivity.CONFIDENTIAL;
    }

    FieldDefinition definition() {
        return new FieldDefinition(
                FieldDefinition.CUSTOM_PREFIX + name,
                label,
                kind,
                FieldSection.CUSTOM,
                confidential ? Sensitivity.CONFIDENTIAL : Sensitivity.JOB,
                Json.readList(choices, String.class));
    }
}
