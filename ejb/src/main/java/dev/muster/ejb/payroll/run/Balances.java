package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.payslips.PayTotals;
import java.math.BigDecimal;

/**
 * What a payslip hands on to the next.
 *
 * @param regularGross that of the latest regular payslip, for the review to compare with
 */
record Balances(PayTotals yearToDate, BigDecimal debt, BigDecimal regularGross) {
    static final Balances NONE = new Balances(PayTotals.NONE, BigDecimal.ZERO, BigDecimal.ZERO);
}
