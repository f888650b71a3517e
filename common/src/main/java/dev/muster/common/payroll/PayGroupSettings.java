package dev.muster.common.payroll;

import dev.muster.common.payroll.payment.LedgerAccount;
import dev.muster.common.payroll.payment.Payer;
import dev.muster.common.people.Checked;
import dev.muster.common.people.Format;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param rules the country whose taxes apply, or {@code none}, which is the default
 * @param proration by calendar days unless given
 * @param accounts for the journal, in place of those that elements have by themselves
 */
public record PayGroupSettings(
        @Checked(value = Format.CURRENCY, message = "general.currency") String currency,
        Frequency frequency,
        @Nullable String rules,
        @Nullable Proration proration,
        @jakarta.validation.Valid @Nullable Payer payer,
        @Size(max = 200, message = "general.tooMany") List<@jakarta.validation.Valid LedgerAccount> accounts)
        implements Serializable {
    public static final String NO_RULES = "none";
}
