package dev.muster.common.home;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import java.io.Serializable;
import java.util.List;

/** @param set contact and bank details */
public record OwnChange(FieldValues set) implements Serializable {
    public static final List<EmployeeField> FIELDS = List.of(
            EmployeeField.EMAIL,
            EmployeeField.PHONE,
            EmployeeField.IBAN,
            EmployeeField.BIC,
            EmployeeField.SORT_CODE,
            EmployeeField.ROUTING_NUMBER,
            EmployeeField.ACCOUNT_NUMBER,
            EmployeeField.SAVINGS_ACCOUNT);
}
