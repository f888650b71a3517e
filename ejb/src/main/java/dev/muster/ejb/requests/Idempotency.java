package dev.muster.ejb.requests;

import dev.muster.common.access.Roles;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Schedule;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Gives a repeated request its first answer, for a week. */
@Stateless
@RolesAllowed(Roles.USER)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Idempotency {
    private static final int LONGEST_KEY = 255;
    private static final Duration KEPT = Duration.ofDays(7);
    /** These say nothing about the request itself, so it may be tried again under its key. */
    private static final Set<Integer> PASSING = Set.of(401, 403, 429);

    @Inject
    private AnsweredRequests answered;

    @Inject
    private Sql sql;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    /** @throws Refusal if the caller has used the key for another request */
    public Answer once(String key, String fingerprint, Supplier<Answer> work) {
        if (key.isBlank() || key.length() > LONGEST_KEY) {
            throw Refusal.invalid("Idempotency-Key", "general.keyLength", LONGEST_KEY);
        }
        var own = new RequestKey(caller.name(), key);
        Optional<Answer> fresh = answered.attempt(own, work);
        fresh.filter(answer -> answer.status() / 100 == 4 && !PASSING.contains(answer.status()))
                .ifPresent(answer -> answered.rememberRefusal(own, answer));
        Answer answer = fresh.or(() -> answered.recall(own)).orElseThrow();
        if (!answer.fingerprint().equals(fingerprint)) {
            throw Refusal.invalid("Idempotency-Key", "general.keyReused");
        }
        return answer;
    }

    @Schedule(minute = "23", hour = "*", persistent = false)
    @PermitAll
    void forgetOldAnswers() {
        sql.update(
                "DELETE FROM answered_request WHERE answered_at < ?",
                clock.instant().minus(KEPT));
    }
}
