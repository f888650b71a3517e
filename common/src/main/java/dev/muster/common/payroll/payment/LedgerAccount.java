package dev.muster.common.payroll.payment;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.Serializable;

/**
 * @param key an element's code, that code with {@code _PAYABLE} for the credit of an employer cost, {@code
 *     NET_PAY} or {@code DEBT}
 */
public record LedgerAccount(
        @Pattern(regexp = "[A-Z0-9_]{1,50}", message = "elements.code") String key,
        @NotBlank(message = "general.required") @Size(max = 100, message = "general.tooLong") String account)
        implements Serializable {}
