package dev.muster.ejb.requests;

import dev.muster.common.access.Roles;
import dev.muster.ejb.platform.DatabaseException;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Stores the answer to a request in the transaction that carries it out, so that neither exists without the other.
 */
@Stateless
@RolesAllowed(Roles.USER)
@TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
public class AnsweredRequests {
    @Resource
    private SessionContext context;

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    /**
     * Does the work unless the key is taken, which the primary key decides. A second request waits for the first. Work
     * that fails is rolled back, and leaves the key free.
     */
    public Optional<Answer> attempt(RequestKey key, Supplier<Answer> work) {
        if (!claim(key)) {
            return Optional.empty();
        }
        Answer answer = work.get();
        if (answer.succeeded() && !context.getRollbackOnly()) {
            store(key, answer);
        } else {
            context.setRollbackOnly();
        }
        return Optional.of(answer);
    }

    public void rememberRefusal(RequestKey key, Answer answer) {
        if (claim(key)) {
            store(key, answer);
        }
    }

    public Optional<Answer> recall(RequestKey key) {
        return sql.first(
                "SELECT answer FROM answered_request WHERE id = ?",
                row -> Json.read(key.open(row.getBytes(1)), Answer.class),
                key.id());
    }

    private boolean claim(RequestKey key) {
        try {
            return sql.update("INSERT INTO answered_request (id, answered_at) VALUES (?, ?)", key.id(), clock.instant())
                    == 1;
        } catch (DatabaseException e) {
            if (!e.isDuplicateKey()) {
                throw e;
            }
            context.setRollbackOnly();
            return false;
        }
    }

    private void store(RequestKey key, Answer answer) {
        sql.update("UPDATE answered_request SET answer = ? WHERE id = ?", key.seal(Json.write(answer)), key.id());
    }
}
