package dev.muster.common.people;

import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** An employee's built-in fields with their types, and the constraints that every caller's changes must meet. */
public record EmployeeDetails(
        @Size(max = 100, message = "general.tooLong") @Nullable String firstName,
        @Size(max = 100, message = "general.tooLong") @Nullable String lastName,
        @Size(max = 254, message = "general.tooLong") @Checked(value = Format.EMAIL, message = "people.email") @Nullable
                String email,
        @Size(max = 60, message = "general.tooLong")
                @Checked(value = Format.PHONE, message = "people.phone", groups = Entered.class)
                @Nullable
                String phone,
        @Past(message = "people.birthDate") @Nullable LocalDate birthDate,
        @Size(max = 150, message = "general.tooLong") @Nullable String title,
        @Nullable String department,
        @Nullable String manager,
        @Size(max = 150, message = "general.tooLong") @Nullable String location,
        @Amount @Nullable BigDecimal salary,
        @Nullable SalaryPer salaryPer,
        @Nullable String payGroup,
        @Checked(value = Format.IBAN, message = "people.iban") @Nullable String iban,
        @Pattern(regexp = BIC, message = "people.bic") @Nullable String bic,
        @Pattern(regexp = "[0-9]{6}", message = "people.sortCode") @Nullable String sortCode,
        @Checked(value = Format.ROUTING_NUMBER, message = "people.routingNumber") @Nullable String routingNumber,
        @Pattern(regexp = "[0-9A-Z]{1,17}", message = "people.accountNumber") @Nullable String accountNumber,
        @jakarta.validation.Valid TaxDetails tax)
        implements Serializable {
    public static final String BIC = "[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?";

    /** Constraints on what someone enters. An import keeps what the file says, with a warning. */
    public interface Entered {}

    public static EmployeeDetails of(FieldValues values) {
        String per = values.text(EmployeeField.SALARY_PER);
        return new EmployeeDetails(
                values.text(EmployeeField.FIRST_NAME),
                values.text(EmployeeField.LAST_NAME),
                values.text(EmployeeField.EMAIL),
                values.text(EmployeeField.PHONE),
                values.date(EmployeeField.BIRTH_DATE),
                values.text(EmployeeField.TITLE),
                values.text(EmployeeField.DEPARTMENT),
                values.text(EmployeeField.MANAGER),
                values.text(EmployeeField.LOCATION),
                values.decimal(EmployeeField.SALARY),
                per == null ? null : SalaryPer.valueOf(per),
                values.text(EmployeeField.PAY_GROUP),
                values.text(EmployeeField.IBAN),
                values.text(EmployeeField.BIC),
                values.text(EmployeeField.SORT_CODE),
                values.text(EmployeeField.ROUTING_NUMBER),
                values.text(EmployeeField.ACCOUNT_NUMBER),
                TaxDetails.of(values));
    }
}
