package dev.muster.common.people;

import dev.muster.common.text.Messages;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a form or an import needs to know about a field.
 *
 * @param customLabel the employer's name for a custom field; null for a built-in one, whose name is translated
 */
public record FieldDefinition(
        String key,
        @Nullable String customLabel,
        FieldType type,
        FieldSection section,
        Sensitivity sensitivity,
        List<String> choices)
        implements Field, Serializable {
    public static final String CUSTOM_PREFIX = "custom.";

    public FieldDefinition {
        choices = List.copyOf(choices);
    }

    public String label(Locale locale) {
        return customLabel != null ? customLabel : Messages.text(locale, "field." + key);
    }

    public FieldDefinition withChoices(List<String> newChoices) {
        return new FieldDefinition(key, customLabel, type, section, sensitivity, newChoices);
    }
}
