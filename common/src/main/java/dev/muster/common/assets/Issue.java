package dev.muster.common.assets;

import dev.muster.common.people.Amount;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The handing of an asset to someone.
 *
 * @param to the day of its return; null until that is known
 * @param element a pay element of fixed amounts, through which {@code monthlyAmount} is charged or allowed
 */
public record Issue(
        String employee,
        LocalDate from,
        @Nullable LocalDate to,
        @Nullable String element,
        @Amount @Nullable BigDecimal monthlyAmount)
        implements Serializable {
    public boolean overlaps(LocalDate first, @Nullable LocalDate last) {
        return (last == null || !from.isAfter(last)) && (to == null || !to.isBefore(first));
    }
}
