package dev.muster.common.people;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.util.List;

/**
 * @param type text, number, date, choice or yes/no
 * @param confidential whether it is hidden from the person's managers too
 */
public record CustomFieldSettings(
        @NotBlank(message = "general.required") @Size(max = 100, message = "general.tooLong") String label,
        FieldType type,
        List<String> choices,
        boolean confidential)
        implements Serializable {
    public static final List<FieldType> TYPES =
            List.of(FieldType.TEXT, FieldType.NUMBER, FieldType.DATE, FieldType.CHOICE, FieldType.YES_NO);
}
