package dev.muster.common.people;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Pattern;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A UK tax code with what goes with it, or the entries of a US Form W-4. Each country's rules read their own part. */
public record TaxDetails(
        @Pattern(regexp = UK_TAX_CODE, message = "people.taxCode") @Nullable String code,
        boolean nonCumulative,
        @Nullable String niLetter,
        List<String> studentLoans,
        @Nullable String filingStatus,
        boolean step2,
        @Amount @Nullable BigDecimal credits,
        @Amount @Nullable BigDecimal otherIncome,
        @Amount @Nullable BigDecimal deductions,
        @Amount @Nullable BigDecimal extra,
        boolean pension,
        @Amount @DecimalMax(value = "100", message = "people.percent") @Nullable BigDecimal pensionPercent,
        @Amount @DecimalMax(value = "100", message = "people.percent") @Nullable BigDecimal employerPensionPercent)
        implements Serializable {
    private static final String UK_TAX_CODE = "([SC]?([0-9]{1,5}[LMNT]|K[0-9]{1,5}|BR|D[01])|SD[23]|NT)(W1|M1|X)?";

    public static TaxDetails of(FieldValues values) {
        return new TaxDetails(
                values.text(EmployeeField.TAX_CODE),
                values.yes(EmployeeField.TAX_NON_CUMULATIVE),
                values.text(EmployeeField.TAX_NI_LETTER),
                values.choices(EmployeeField.TAX_STUDENT_LOANS),
                values.text(EmployeeField.TAX_FILING_STATUS),
                values.yes(EmployeeField.TAX_STEP_2),
                values.decimal(EmployeeField.TAX_CREDITS),
                values.decimal(EmployeeField.TAX_OTHER_INCOME),
                values.decimal(EmployeeField.TAX_DEDUCTIONS),
                values.decimal(EmployeeField.TAX_EXTRA),
                values.yes(EmployeeField.TAX_PENSION),
                values.decimal(EmployeeField.TAX_PENSION_PERCENT),
                values.decimal(EmployeeField.TAX_EMPLOYER_PENSION_PERCENT));
    }

    /** As the fields of a change, to be checked and tidied like them. */
    public FieldValues fields() {
        return FieldValues.builder()
                .set(EmployeeField.TAX_CODE, code)
                .set(EmployeeField.TAX_NON_CUMULATIVE, nonCumulative)
                .set(EmployeeField.TAX_NI_LETTER, niLetter)
                .set(EmployeeField.TAX_STUDENT_LOANS, String.join(",", studentLoans))
                .set(EmployeeField.TAX_FILING_STATUS, filingStatus)
                .set(EmployeeField.TAX_STEP_2, step2)
                .set(EmployeeField.TAX_CREDITS, credits)
                .set(EmployeeField.TAX_OTHER_INCOME, otherIncome)
                .set(EmployeeField.TAX_DEDUCTIONS, deductions)
                .set(EmployeeField.TAX_EXTRA, extra)
                .set(EmployeeField.TAX_PENSION, pension)
                .set(EmployeeField.TAX_PENSION_PERCENT, pensionPercent)
                .set(EmployeeField.TAX_EMPLOYER_PENSION_PERCENT, employerPensionPercent)
                .build();
    }
}
