package dev.muster.common.people;

import java.math.BigDecimal;

public enum SalaryPer {
    YEAR,
    MONTH,
    WEEK,
    HOUR;

    /**
     * A year has 12 months, and 52 weeks.
     *
     * @throws IllegalStateException for an hourly rate, which needs the hours
     */
    public BigDecimal yearly(BigDecimal salary) {
        return salary.multiply(BigDecimal.valueOf(
                switch (this) {
                    case YEAR -> 1;
                    case MONTH -> 12;
                    case WEEK -> 52;
                    case HOUR -> throw new IllegalStateException("An hourly rate has no yearly amount");
                }));
    }
}
