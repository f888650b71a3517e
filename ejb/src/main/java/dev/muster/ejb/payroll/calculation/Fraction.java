package dev.muster.ejb.payroll.calculation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;

/** An amount that is kept exact until it is rounded, once. */
record Fraction(BigDecimal dividend, BigDecimal divisor) {
    static final Fraction ZERO = of(BigDecimal.ZERO);

    static Fraction of(BigDecimal amount) {
        return new Fraction(amount, BigDecimal.ONE);
    }

    static Fraction of(BigDecimal amount, int divisor) {
        return new Fraction(amount, BigDecimal.valueOf(divisor));
    }

    Fraction plus(Fraction other) {
        return divisor.compareTo(other.divisor) == 0
                ? new Fraction(dividend.add(other.dividend), divisor)
                : new Fraction(
                        dividend.multiply(other.divisor).add(other.dividend.multiply(divisor)),
                        divisor.multiply(other.divisor));
    }

    Fraction minus(Fraction other) {
        return plus(new Fraction(other.dividend.negate(), other.divisor));
    }

    Fraction times(Fraction other) {
        return new Fraction(dividend.multiply(other.dividend), divisor.multiply(other.divisor));
    }

    Fraction over(Fraction other) {
        return other.dividend.signum() == 0
                ? ZERO
                : new Fraction(dividend.multiply(other.divisor), divisor.multiply(other.dividend));
    }

    BigDecimal roundedHalfUp(Currency currency) {
        return dividend.divide(divisor, currency.getDefaultFractionDigits(), RoundingMode.HALF_UP);
    }

    /** For an explanation: two decimals, or four if there are more. */
    BigDecimal shown() {
        BigDecimal near = dividend.divide(divisor, 4, RoundingMode.HALF_UP).stripTrailingZeros();
        return near.setScale(near.scale() > 2 ? 4 : 2, RoundingMode.UNNECESSARY);
    }
}
