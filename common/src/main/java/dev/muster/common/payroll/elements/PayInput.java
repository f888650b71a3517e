package dev.muster.common.payroll.elements;

import dev.muster.common.payroll.payslips.PayLine;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * @param batch the same for the inputs of one file
 * @param paidBy the run that paid it
 */
public record PayInput(
        long id,
        String employee,
        String element,
        @Nullable BigDecimal amount,
        @Nullable BigDecimal quantity,
        LocalDate date,
        boolean opening,
        @Nullable String note,
        long batch,
        @Nullable Long paidBy)
        implements Serializable {
    public boolean forHours() {
        return !opening && element.equals(PayLine.HOURS);
    }
}
