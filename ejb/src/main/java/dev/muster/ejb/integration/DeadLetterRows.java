package dev.muster.ejb.integration;

import dev.muster.common.integration.DeadLetter;
import dev.muster.ejb.platform.Moments;
import dev.muster.ejb.platform.Sql;
import dev.muster.ejb.privacy.Erased;
import dev.muster.ejb.privacy.PersonalData;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.List;

/** The dead-letter queue. It is a table, so that it outlives the broker's store and every node can show it. */
@ApplicationScoped
class DeadLetterRows implements PersonalData {
    private static final int LONGEST_CAUSE = 1000;

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    void add(String account, String body, String cause) {
        sql.update(
                "INSERT INTO dead_letter (received_at, account, cause, body) VALUES (?, ?, ?, ?)",
                clock.instant(),
                account,
                cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE)).replace('\0', ' '),
                body.replace('\0', ' '));
    }

    List<DeadLetter> all() {
        return sql.list(
                "SELECT id, received_at, account, cause FROM dead_letter ORDER BY id DESC",
                row -> new DeadLetter(
                        row.getLong(1), Moments.fromMicros(row.getLong(2)), row.getString(3), row.getString(4)));
    }

    String bodyOf(long id) {
        return sql.first("SELECT body FROM dead_letter WHERE id = ?", row -> row.getString(1), id)
                .orElse("");
    }

    void delete(long id) {
        sql.update("DELETE FROM dead_letter WHERE id = ?", id);
    }

    /** A file in a request is encoded, so it may hold anyone. */
    @Override
    public void erase(Erased person) {
        all().stream()
                .map(DeadLetter::id)
                .filter(id -> person.isMentionedIn(bodyOf(id)) || bodyOf(id).contains("\"file\""))
                .forEach(this::delete);
    }
}
