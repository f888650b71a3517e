package dev.muster.common.payroll.payment;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A SEPA payment to or from an account outside the European Economic Area must carry it. */
public record PayerAddress(
        @Size(max = 70, message = "general.tooLong") @Nullable String street,
        @Size(max = 16, message = "general.tooLong") @Nullable String postcode,
        @NotBlank(message = "general.required") @Size(max = 35, message = "general.tooLong") String town,
        @NotBlank(message = "general.required") @Pattern(regexp = "([A-Z]{2})?", message = "payroll.country")
                String country)
        implements Serializable {}
