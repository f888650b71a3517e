package dev.muster.common.payroll.payslips;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The sum of some payslips, such as those of a tax year.
 *
 * @param contributoryPay what National Insurance, or Social Security and Medicare, are due on
 */
public record PayTotals(
        BigDecimal gross,
        BigDecimal net,
        BigDecimal taxablePay,
        BigDecimal contributoryPay,
        List<ElementTotal> elements)
        implements Serializable {
    public static final PayTotals NONE =
            new PayTotals(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, List.of());

    public static PayTotals of(List<PayLine> lines, BigDecimal taxablePay, BigDecimal contributoryPay) {
        BigDecimal gross = sum(lines, LineKind.EARNING);
        return NONE.plus(new PayTotals(
                gross,
                gross.subtract(sum(lines, LineKind.DEDUCTION)),
                taxablePay,
                contributoryPay,
                lines.stream().map(ElementTotal::of).toList()));
    }

    public static BigDecimal sum(List<PayLine> lines, LineKind kind) {
        return lines.stream()
                .filter(line -> line.kind() == kind)
                .map(PayLine::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public PayTotals plus(PayTotals later) {
        Map<String, ElementTotal> sums = new LinkedHashMap<>();
        elements.forEach(total -> sums.put(total.element(), total));
        later.elements.forEach(total -> sums.merge(total.element(), total, ElementTotal::plus));
        return new PayTotals(
                gross.add(later.gross),
                net.add(later.net),
                taxablePay.add(later.taxablePay),
                contributoryPay.add(later.contributoryPay),
                List.copyOf(sums.values()));
    }

    public ElementTotal totalOf(String element) {
        return elements.stream()
                .filter(total -> total.element().equals(element))
                .findFirst()
                .orElseGet(() -> new ElementTotal(element, null, BigDecimal.ZERO, BigDecimal.ZERO));
    }

    public BigDecimal amountOf(String element) {
        return totalOf(element).amount();
    }
}
