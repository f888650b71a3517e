package dev.muster.ejb.payroll.calculation;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.payroll.elements.Band;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.text.Sentence;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an element comes to for a whole period, unrounded, with the steps that lead there. */
record ElementFormula(BigDecimal amount, List<Sentence> working) {
    /** @param figure an assignment's own amount or percentage, or the quantity */
    static ElementFormula of(ElementSettings element, @Nullable BigDecimal figure, BigDecimal base) {
        BigDecimal standard = requireNonNullElse(element.figure(), BigDecimal.ZERO);
        BigDecimal chosen = requireNonNullElse(figure, standard);
        ElementFormula plain =
                switch (element.method()) {
                    case FIXED -> new ElementFormula(chosen, List.of(Sentence.of("working.fixed", chosen)));
                    case PERCENT -> percent(chosen, base);
                    case QUANTITY -> quantity(requireNonNullElse(figure, BigDecimal.ONE), standard);
                    case BANDS -> bands(element.bands(), base);
                };
        if (element.cap() != null && plain.amount.compareTo(element.cap()) > 0) {
            return plain.limitedTo(element.cap(), "working.cap");
        }
        return element.floor() != null && plain.amount.compareTo(element.floor()) < 0
                ? plain.limitedTo(element.floor(), "working.floor")
                : plain;
    }

    private static ElementFormula percent(BigDecimal percent, BigDecimal base) {
        BigDecimal amount = base.multiply(percent).movePointLeft(2);
        return new ElementFormula(
                amount,
                List.of(Sentence.of(
                        "working.percent", percent, base, Fraction.of(amount).shown())));
    }

    private static ElementFormula quantity(BigDecimal quantity, BigDecimal rate) {
        BigDecimal amount = quantity.multiply(rate);
        return new ElementFormula(
                amount,
                List.of(Sentence.of(
                        "working.quantity", quantity, rate, Fraction.of(amount).shown())));
    }

    private static ElementFormula bands(List<Band> bands, BigDecimal base) {
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal bottom = BigDecimal.ZERO;
        List<Sentence> working = new ArrayList<>();
        for (Band band : bands) {
            BigDecimal top = band.upTo() == null ? base : base.min(band.upTo());
            if (top.compareTo(bottom) > 0) {
                ElementFormula part = percent(band.percent(), top.subtract(bottom));
                sum = sum.add(part.amount);
                working.addAll(part.working);
                bottom = top;
            }
        }
        return new ElementFormula(sum, working);
    }

    private ElementFormula limitedTo(BigDecimal limit, String code) {
        return new ElementFormula(
                limit,
                Stream.concat(working.stream(), Stream.of(Sentence.of(code, limit)))
                        .toList());
    }
}
