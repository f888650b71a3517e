package dev.muster.ejb.history;

import static java.util.Objects.requireNonNull;

import dev.muster.common.people.FieldValues;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Moments;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gives the register, and adds revisions to it.
 *
 * <p>The database holds the changes; each node keeps what follows from them in memory. Every read first asks the
 * database for the latest revision and loads any that it lacks, so it is never stale, and only committed revisions
 * ever reach the shared copy.
 */
@ApplicationScoped
public class History {
    private record Stored(int number, long changeSet, long source, Instant recordedAt) {}

    private record Head(int revision, long edition) {}

    private record Copy(long edition, Chronicle chronicle) {}

    private final AtomicReference<Copy> copy = new AtomicReference<>(new Copy(0, new Chronicle()));

    @Inject
    private Sql sql;

    @Inject
    private ChangeRows rows;

    @Inject
    private Locks locks;

    @Inject
    private Clock clock;

    @Resource
    private TransactionSynchronizationRegistry transaction;

    /** Includes what the caller's own transaction has published. */
    public Register current() {
        if (transaction.getTransactionKey() != null && transaction.getResource(History.class) instanceof Register own) {
            return own;
        }
        Head head = sql.first(
                        "SELECT revision, edition FROM register_head WHERE id = 1",
                        row -> new Head(row.getInt(1), row.getLong(2)))
                .orElseThrow();
        Chronicle chronicle = copy.updateAndGet(
                        held -> held.edition() >= head.edition() ? held : new Copy(head.edition(), new Chronicle()))
                .chronicle();
        return upTo(head.revision(), chronicle);
    }

    public Register asKnownAt(@Nullable Instant moment) {
        Register current = current();
        return moment == null ? current : at(chronicle().revisionAt(moment));
    }

    public Register at(int revision) {
        Register current = current();
        return revision >= current.revision() ? current : upTo(revision, chronicle());
    }

    /** Shuts out other writers until the transaction ends, so that what is checked against this register holds. */
    public Register lock() {
        locks.take(Locks.Name.REGISTER);
        return current();
    }

    /**
     * Makes a set's stored changes count, or reverses them.
     *
     * @param next what the register from {@link #lock} becomes
     * @param source the set that holds the changes: {@code changeSet} itself, unless that is an undo
     * @return the moment of recording, which is later than that of every earlier revision
     */
    public Instant publish(Register next, long changeSet, long source) {
        long previous = sql.number("SELECT recorded_at FROM revision WHERE id = ?", next.revision() - 1);
        Instant recordedAt = Moments.fromMicros(Math.max(Moments.toMicros(clock.instant()), previous + 1));
        sql.update(
                "INSERT INTO revision (id, change_set, source, recorded_at) VALUES (?, ?, ?, ?)",
                next.revision(),
                changeSet,
                source,
                recordedAt);
        sql.update("UPDATE register_head SET revision = ? WHERE id = 1", next.revision());
        transaction.putResource(History.class, next);
        return recordedAt;
    }

    /** The revision that a change set made; 0 unless it has been applied. */
    public int revisionOf(long changeSet) {
        return (int) sql.number("SELECT id FROM revision WHERE change_set = ?", changeSet);
    }

    /**
     * Rewrites a person's stored changes, and has every node read the history again. It must be the last use of the
     * history in its transaction.
     *
     * @return the sets that hold changes about the person
     */
    public Set<Long> erase(String employee, UnaryOperator<FieldValues> erasure) {
        Set<Long> sets = rows.rewrite(employee, erasure);
        sql.update("UPDATE register_head SET edition = edition + 1 WHERE id = 1");
        return sets;
    }

    private Chronicle chronicle() {
        return requireNonNull(copy.get()).chronicle();
    }

    private Register upTo(int revision, Chronicle chronicle) {
        if (chronicle.latest() < revision) {
            catchUp(revision, chronicle);
        }
        return chronicle.at(revision);
    }

    private void catchUp(int head, Chronicle chronicle) {
        synchronized (chronicle) {
            List<Stored> missing = sql.list(
                    sql.withoutLocks("SELECT id, change_set, source, recorded_at FROM revision"
                            + " WHERE id > ? AND id <= ? ORDER BY id"),
                    row -> new Stored(
                            row.getInt(1), row.getLong(2), row.getLong(3), Moments.fromMicros(row.getLong(4))),
                    chronicle.latest(),
                    head);
            for (Stored stored : missing) {
                boolean reversal = stored.source() != stored.changeSet();
                chronicle.add(
                        new Revision(stored.number(), stored.source(), reversal, rows.of(stored.source())),
                        stored.recordedAt());
            }
        }
    }
}
