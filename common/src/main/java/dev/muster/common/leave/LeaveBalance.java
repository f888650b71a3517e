package dev.muster.common.leave;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param entitled null, like {@code remaining}, for a type without a yearly entitlement
 * @param taken approved, past or future
 * @param pending requested and undecided, and not yet taken off {@code remaining}
 */
public record LeaveBalance(
        String type,
        String typeName,
        int year,
        @Nullable BigDecimal entitled,
        BigDecimal carriedIn,
        BigDecimal adjusted,
        BigDecimal taken,
        BigDecimal pending,
        @Nullable BigDecimal remaining,
        List<LeaveAdjustment> adjustments)
        implements Serializable {}
