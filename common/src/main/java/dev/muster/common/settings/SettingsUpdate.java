package dev.muster.common.settings;

import dev.muster.common.people.Checked;
import dev.muster.common.people.Format;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A setting that is null stays as it is. */
public record SettingsUpdate(
        @Size(max = 140, message = "general.tooLong")
                @Pattern(regexp = "\\P{Cc}*[^\\s\\p{Cc}]\\P{Cc}*", message = "general.required")
                @Nullable
                String companyName,
        @Checked(value = Format.CURRENCY, message = "general.currency") @Nullable String currency,
        @Nullable DepartmentAssignment departmentAssignment,
        @Nullable Boolean fourEyes)
        implements Serializable {}
