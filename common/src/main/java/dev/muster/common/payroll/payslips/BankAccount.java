package dev.muster.common.payroll.payslips;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where someone is paid, as it stood for one payslip. */
public record BankAccount(
        @Nullable String iban,
        @Nullable String bic,
        @Nullable String sortCode,
        @Nullable String routingNumber,
        @Nullable String accountNumber,
        boolean savings)
        implements Serializable {
    public static final BankAccount NONE = new BankAccount(null, null, null, null, null, false);

    public static BankAccount of(FieldValues values) {
        return new BankAccount(
                values.text(EmployeeField.IBAN),
                values.text(EmployeeField.BIC),
                values.text(EmployeeField.SORT_CODE),
                values.text(EmployeeField.ROUTING_NUMBER),
                values.text(EmployeeField.ACCOUNT_NUMBER),
                values.yes(EmployeeField.SAVINGS_ACCOUNT));
    }

    public boolean usable() {
        return iban != null || (accountNumber != null && (sortCode != null || routingNumber != null));
    }

    /** The last four characters, which is all that a payslip shows; empty without an account. */
    public String ending() {
        String number = iban != null ? iban : Objects.requireNonNullElse(accountNumber, "");
        return number.substring(Math.max(0, number.length() - 4));
    }
}
