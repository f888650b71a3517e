package dev.muster.common.payroll.elements;

import dev.muster.common.people.Amount;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element as it is from one day on. Amounts are for one pay period, in the currency of whoever is paid.
 *
 * @param figure the amount, the percentage or the rate, as the method says
 * @param yearlyCap for a tax year
 * @param whole whether part of a period earns all of the amount
 * @param taxFree for an earning
 * @param contributionFree whether an earning is free of, or a deduction before tax also lowers, National Insurance
 *     or Social Security and Medicare
 */
public record ElementSettings(
        LocalDate effective,
        @NotBlank(message = "general.required") @Size(max = 60, message = "general.tooLong") String name,
        ElementKind kind,
        Method method,
        @Amount @Nullable BigDecimal figure,
        @Nullable Base base,
        @Size(max = 20, message = "general.tooMany") List<@jakarta.validation.Valid Band> bands,
        @Amount @Nullable BigDecimal floor,
        @Amount @Nullable BigDecimal cap,
        @Amount @Nullable BigDecimal yearlyCap,
        boolean whole,
        boolean taxFree,
        boolean contributionFree,
        @Size(max = 100, message = "general.tooLong") @Nullable String account)
        implements Serializable {
    public enum Method {
        FIXED,
        PERCENT,
        QUANTITY,
        BANDS;

        public boolean needsBase() {
            return this == PERCENT || this == BANDS;
        }
    }

    public enum Base {
        /** The period's salary and hours. */
        BASIC,
        /** All earnings on the payslip. */
        GROSS,
        TAXABLE
    }

    /** Whether it is worked out from a payslip's other lines, and not for a period. */
    public boolean derived() {
        return method.needsBase() && base != Base.BASIC;
    }
}
