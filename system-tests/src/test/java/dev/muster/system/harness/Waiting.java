package dev.muster.system.harness;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Polls for work that goes on elsewhere. The limit only ends a hang: no test measures time with it. */
public final class Waiting {
    public static final Duration PATIENCE = Duration.ofMinutes(2);

    private Waiting() {}

    public static <T> T until(Callable<T> look, Predicate<T> done) {
        Instant limit = Instant.now().plus(PATIENCE);
        try {
            T seen = look.call();
            while (!done.test(seen)) {
                if (Instant.now().isAfter(limit)) {
                    throw new AssertionError("Gave up waiting; last seen: " + seen);
                }
                Thread.sleep(100);
                seen = look.call();
            }
            return seen;
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
