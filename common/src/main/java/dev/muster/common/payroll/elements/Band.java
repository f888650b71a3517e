package dev.muster.common.payroll.elements;

import dev.muster.common.people.Amount;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param upTo null for the top band
 * @param percent of the part of the base that lies in this band
 */
public record Band(@Amount @Nullable BigDecimal upTo, @Amount BigDecimal percent) implements Serializable {
    /** Whether there are bands, each top is above the one before, and only the last is open. */
    public static boolean ascend(List<Band> bands) {
        BigDecimal bottom = BigDecimal.ZERO;
        for (Band band : bands) {
            if (bottom == null
                    || band.percent().signum() < 0
                    || (band.upTo() != null && band.upTo().compareTo(bottom) <= 0)) {
                return false;
            }
            bottom = band.upTo();
        }
        return !bands.isEmpty();
    }
}
