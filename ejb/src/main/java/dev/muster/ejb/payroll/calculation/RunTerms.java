package dev.muster.ejb.payroll.calculation;

import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.Proration;
import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.PayElement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is the same for everyone in a run.
 *
 * @param period that of a regular run; for any other, the pay date alone
 * @param closed from the group's first regular period to its last finalised one; null before it goes live
 * @param assignments those to the group
 */
public record RunTerms(
        long run,
        PayRunKind kind,
        String payGroup,
        Frequency frequency,
        Proration proration,
        Currency currency,
        PayPeriod period,
        LocalDate payDate,
        @Nullable PayPeriod closed,
        List<PayElement> elements,
        List<Assignment> assignments,
        CountryPack country,
        TaxRules taxes) {
    public PayPeriod periodOf(LocalDate day) {
        return PayPeriod.containing(
                day, frequency, closed != null ? closed.start() : kind == PayRunKind.REGULAR ? period.start() : null);
    }

    Optional<PayElement> element(String code) {
        return elements.stream().filter(element -> element.code().equals(code)).findFirst();
    }

    BigDecimal rounded(BigDecimal amount) {
        return Fraction.of(amount).roundedHalfUp(currency);
    }
}
