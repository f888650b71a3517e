package dev.muster.common.payroll.tax;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.people.TaxDetails;
import jakarta.validation.constraints.Digits;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

public record TaxQuestion(
        String rules,
        LocalDate payDate,
        Frequency frequency,
        @Digits(integer = 12, fraction = 4, message = "general.digits") BigDecimal gross,
        @Nullable TaxDetails tax,
        @jakarta.validation.Valid @Nullable Before ytd)
        implements Serializable {
    /** The tax year before this payment. What is left out is zero. */
    public record Before(
            @Digits(integer = 14, fraction = 2, message = "general.digits") @Nullable BigDecimal taxablePay,
            @Digits(integer = 14, fraction = 2, message = "general.digits") @Nullable BigDecimal incomeTax,
            @Digits(integer = 14, fraction = 2, message = "general.digits") @Nullable BigDecimal ficaWages)
            implements Serializable {}
}
