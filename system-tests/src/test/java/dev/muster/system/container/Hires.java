package dev.muster.system.container;

import dev.muster.common.changes.Change;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.SalaryPer;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Changes that put someone on the register from the start of 2024. */
final class Hires {
    static final LocalDate FIRST_DAY = LocalDate.of(2024, 1, 1);

    private Hires() {}

    static Change unpaid(String number) {
        return Change.hire(number, FIRST_DAY, named(number));
    }

    static Change monthly(String number, String payGroup, String salary) {
        return Change.hire(
                number,
                FIRST_DAY,
                named(number)
                        .with(EmployeeField.PAY_GROUP, payGroup)
                        .with(EmployeeField.SALARY, new BigDecimal(salary))
                        .with(EmployeeField.SALARY_PER, SalaryPer.MONTH));
    }

    private static FieldValues named(String number) {
        return FieldValues.of(EmployeeField.LAST_NAME, "Example " + number);
    }
}
