package dev.muster.common.payroll;

import dev.muster.common.people.Checked;
import dev.muster.common.people.Format;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * @param rules the country whose taxes apply, or {@code none}, which is the default
 * @param proration by calendar days unless given
 */
public record PayGroupSettings(
        @Checked(value = Format.CURRENCY, message = "general.currency") String currency,
        Frequency frequency,
        @Nullable String rules,
        @Nullable Proration proration)
        implements Serializable {
    public static final String NO_RULES = "none";
}
