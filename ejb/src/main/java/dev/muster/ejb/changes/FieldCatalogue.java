package dev.muster.ejb.changes;

import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldSection;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.Sensitivity;
import dev.muster.common.problem.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The employee fields that exist at one moment: the built-in ones with their current choices, then the custom ones. */
public final class FieldCatalogue {
    private static final Pattern CUSTOM_NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} _-]{0,39}");

    private final Map<String, FieldDefinition> byKey = new LinkedHashMap<>();

    public FieldCatalogue(List<FieldDefinition> definitions) {
        definitions.forEach(definition -> byKey.put(definition.key(), definition));
    }

    public List<FieldDefinition> all() {
        return List.copyOf(byKey.values());
    }

    public boolean defines(String key) {
        return byKey.containsKey(key);
    }

    /** A custom field that nobody has defined yet is confidential text. */
    public FieldDefinition require(String key) {
        FieldDefinition known = byKey.get(key);
        if (known != null) {
            return known;
        }
        if (!key.startsWith(FieldDefinition.CUSTOM_PREFIX)) {
            throw Refusal.invalid(key, "general.unknownField", key);
        }
        String name = key.substring(FieldDefinition.CUSTOM_PREFIX.length());
        if (!CUSTOM_NAME.matcher(name).matches()) {
            throw Refusal.invalid(key, "changes.customName");
        }
        return new FieldDefinition(key, name, FieldType.TEXT, FieldSection.CUSTOM, Sensitivity.CONFIDENTIAL, List.of());
    }

    public Sensitivity sensitivityOf(String key) {
        FieldDefinition known = byKey.get(key);
        return known == null ? Sensitivity.CONFIDENTIAL : known.sensitivity();
    }
}
