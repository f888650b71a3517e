package dev.muster.common.payroll.payslips;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** @param overCap what a yearly cap has held back */
public record ElementTotal(String element, @Nullable String name, BigDecimal amount, BigDecimal overCap)
        implements Serializable {
    public static ElementTotal of(PayLine line) {
        return new ElementTotal(
                line.element(),
                line.name(),
                line.amount(),
                line.source() == PayLine.Source.YEARLY_CAP ? line.amount().negate() : BigDecimal.ZERO);
    }

    public String label(Locale locale) {
        return PayLine.label(element, name, locale);
    }

    ElementTotal plus(ElementTotal later) {
        return new ElementTotal(element, later.name, amount.add(later.amount), overCap.add(later.overCap));
    }
}
