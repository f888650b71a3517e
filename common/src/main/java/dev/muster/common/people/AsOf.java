package dev.muster.common.people;

import java.io.Serializable;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The two dates of a read. Null means now.
 *
 * @param on the day to look at, past or future
 * @param knownAt counts only what had been recorded by this moment, inclusive
 */
public record AsOf(@Nullable LocalDate on, @Nullable Instant knownAt) implements Serializable {
    public static final AsOf NOW = new AsOf(null, null);

    public static AsOf day(@Nullable LocalDate on) {
        return new AsOf(on, null);
    }

    public LocalDate day(Clock clock) {
        return on == null ? LocalDate.now(clock) : on;
    }
}
