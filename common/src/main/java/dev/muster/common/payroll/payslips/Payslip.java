package dev.muster.common.payroll.payslips;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param ytd the tax year up to and with this payslip, opening balances included
 * @param debt what the person owes after it, because net pay is never negative
 */
public record Payslip(
        long run,
        boolean finalised,
        String employee,
        String name,
        @Nullable String department,
        String currency,
        LocalDate periodStart,
        LocalDate periodEnd,
        LocalDate payDate,
        BigDecimal gross,
        BigDecimal net,
        BigDecimal taxablePay,
        BigDecimal contributoryPay,
        List<PayLine> lines,
        PayTotals ytd,
        BigDecimal debt,
        BankAccount account)
        implements Serializable {
    public PayTotals totals() {
        return PayTotals.of(lines, taxablePay, contributoryPay);
    }

    public List<PayLine> linesOf(LineKind kind) {
        return lines.stream().filter(line -> line.kind() == kind).toList();
    }
}
