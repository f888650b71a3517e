package dev.muster.common.organisation;

import dev.muster.common.people.Field;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldSection;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.Sensitivity;
import java.util.List;

public enum DepartmentField implements Field {
    NAME("name", FieldType.TEXT),
    PARENT("parent", FieldType.DEPARTMENT),
    CLOSED("closed", FieldType.YES_NO);

    private final String key;
    private final FieldType type;

    DepartmentField(String key, FieldType type) {
        this.key = key;
        this.type = type;
    }

    @Override
    public String key() {
        return key;
    }

    public FieldDefinition definition() {
        return new FieldDefinition(key, null, type, FieldSection.JOB, Sensitivity.DIRECTORY, List.of());
    }
}
