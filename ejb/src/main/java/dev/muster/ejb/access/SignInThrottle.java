package dev.muster.ejb.access;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Digests;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Stops the guessing of one account's password, whatever the channel. Each node counts for itself. */
@ApplicationScoped
class SignInThrottle {
    private static final int MOST_FAILURES = 10;
    private static final Duration WINDOW = Duration.ofMinutes(5);

    private record Failures(int count, Instant until) {}

    private final Map<String, Failures> recent = new ConcurrentHashMap<>();

    @Inject
    private Clock clock;

    /** @throws Refusal if the name has failed too often lately */
    void requireAllowed(String username) {
        Failures failures = recent.get(keyOf(username));
        if (failures != null
                && failures.count() >= MOST_FAILURES
                && failures.until().isAfter(clock.instant())) {
            throw Refusal.of(Refusal.Kind.TOO_MANY, "access.throttled", WINDOW.toMinutes());
        }
    }

    void failed(String username) {
        Instant now = clock.instant();
        recent.values().removeIf(failures -> failures.until().isBefore(now));
        recent.merge(
                keyOf(username),
                new Failures(1, now.plus(WINDOW)),
                (before, next) -> new Failures(before.count() + 1, next.until()));
    }

    private static String keyOf(String username) {
        return Digests.hex(Account.key(username));
    }
}
