package dev.muster.common.payroll;

import dev.muster.common.payroll.payment.LedgerAccount;
import dev.muster.common.payroll.payment.Payer;
import dev.muster.common.people.Checked;
import dev.muster.common.people.Format;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param rules the country whose taxes apply, or {@code none}, which is the default
 * @param proration by calendar days unless given
 * @param accounts for the journal, in place of those that elements have by themselves
 * @param calculateDaysAhead how many days before a period's end its run is calculated unasked; null for never
 */
public record PayGroupSettings(
        @Checked(value = Format.CURRENCY, message = "general.currency") String currency,
        Frequency frequency,
        @Nullable String rules,
        @Nullable Proration proration,
        @jakarta.validation.Valid @Nullable Payer payer,
        @Size(max = 200, message = "general.tooMany") List<@jakarta.validation.Valid LedgerAccount> accounts,
        @Min(value = 0, message = "payroll.scheduleDays") @Max(value = 28, message = "payroll.scheduleDays") @Nullable
                Integer calculateDaysAhead)
        implements Serializable {
    public static final String NO_RULES = "none";
}
