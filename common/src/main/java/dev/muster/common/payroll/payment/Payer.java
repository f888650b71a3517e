package dev.muster.common.payroll.payment;

import dev.muster.common.people.Checked;
import dev.muster.common.people.EmployeeDetails;
import dev.muster.common.people.Format;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The employer's account: an IBAN for SEPA files, or a routing number and company id for NACHA files. */
public record Payer(
        @NotBlank(message = "general.required") @Size(max = 140, message = "general.tooLong") String name,
        @Checked(value = Format.IBAN, message = "people.iban") @Nullable String iban,
        @Pattern(regexp = EmployeeDetails.BIC, message = "people.bic") @Nullable String bic,
        @Checked(value = Format.ROUTING_NUMBER, message = "people.routingNumber") @Nullable String routingNumber,
        @Pattern(regexp = "[0-9A-Z]{1,10}", message = "payroll.companyId") @Nullable String companyId,
        @Valid @Nullable PayerAddress address)
        implements Serializable {
    public Payer {
        iban = compact(iban);
        bic = compact(bic);
        routingNumber = compact(routingNumber);
        companyId = compact(companyId);
    }

    private static @Nullable String compact(@Nullable String typed) {
        return typed == null || typed.isBlank()
                ? null
                : typed.replaceAll("[\\s\\p{Z}-]", "").toUpperCase(Locale.ROOT);
    }
}
