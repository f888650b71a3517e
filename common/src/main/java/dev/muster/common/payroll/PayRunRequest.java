package dev.muster.common.payroll;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * @param kind regular unless given
 * @param periodStart for a regular run
 * @param payDate for a regular run, the period's last day unless given
 */
public record PayRunRequest(
        String payGroup, @Nullable PayRunKind kind, @Nullable LocalDate periodStart, @Nullable LocalDate payDate)
        implements Serializable {
    public static PayRunRequest regular(String payGroup, LocalDate periodStart) {
        return new PayRunRequest(payGroup, PayRunKind.REGULAR, periodStart, null);
    }
}
