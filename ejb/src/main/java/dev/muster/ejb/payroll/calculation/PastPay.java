package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.common.payroll.payslips.PayTotals;
import java.math.BigDecimal;
import java.util.List;

/**
 * What finalised runs have paid one person.
 *
 * @param sameTaxPeriod the other payments that count together with this one for thresholds
 * @param lines at least those for the periods to revisit, like {@code hours}
 */
public record PastPay(
        PayTotals yearToDate, BigDecimal debt, PayTotals sameTaxPeriod, List<PayLine> lines, List<PayInput> hours) {}
