package dev.muster.common.payroll;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param previous the regular run before this one */
public record PayRunReview(@Nullable PayRunView previous, List<Finding> findings) implements Serializable {
    /** @param notices the first 500 of {@code count} */
    public record Finding(PayNotice.Kind kind, int count, List<PayNotice> notices) implements Serializable {}
}
