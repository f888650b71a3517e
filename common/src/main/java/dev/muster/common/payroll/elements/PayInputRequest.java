package dev.muster.common.payroll.elements;

import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something to pay or deduct once.
 *
 * @param quantity in place of an amount, for hours or an element of quantity times rate
 * @param opening whether it was paid before Muster took over, and only counts towards the year to date
 */
public record PayInputRequest(
        String employee,
        String element,
        @Digits(integer = 12, fraction = 4, message = "general.digits") @Nullable BigDecimal amount,
        @Digits(integer = 6, fraction = 4, message = "general.digits") @Nullable BigDecimal quantity,
        LocalDate date,
        boolean opening,
        @Size(max = 200, message = "general.tooLong") @Nullable String note)
        implements Serializable {
    /** The totals that an opening balance can be for, besides an element. */
    public static final List<String> TOTALS = List.of("GROSS", "NET", "TAXABLE_PAY", "FICA_WAGES");
}
