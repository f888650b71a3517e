package dev.muster.ejb.integration;

import dev.muster.common.changes.ChangeType;
import dev.muster.common.integration.PublishedEvent;
import dev.muster.ejb.history.ChangeRows;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Moments;
import dev.muster.ejb.platform.Parts;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Publishes the outbox. A row goes only after the broker has its messages, so each is delivered at least once. */
@Singleton
@DependsOn("Schema")
@PermitAll
public class EventRelay {
    private static final int EMPLOYEES_A_MESSAGE = 1000;

    private record Pending(long id, Instant at, long changeSet, long source, long run) {}

    @Inject
    private Sql sql;

    @Inject
    private Locks locks;

    @Inject
    private ChangeRows changes;

    @Inject
    private Broker broker;

    @Schedule(second = "*", minute = "*", hour = "*", persistent = false)
    public void publish() {
        if (sql.number(sql.withoutLocks("SELECT COUNT(*) FROM event_outbox")) == 0) {
            return;
        }
        locks.take(Locks.Name.EVENTS);
        List<Pending> due = sql.list(
                "SELECT id, happened, change_set, source, run FROM event_outbox ORDER BY id FETCH FIRST 200 ROWS ONLY",
                row -> new Pending(
                        row.getLong(1),
                        Moments.fromMicros(row.getLong(2)),
                        row.getLong(3),
                        row.getLong(4),
                        row.getLong(5)));
        broker.publish(
                due.stream().flatMap(pending -> eventsOf(pending).stream()).toList());
        sql.batch("DELETE FROM event_outbox WHERE id = ?", due, (row, pending) -> row.setLong(1, pending.id()));
    }

    private List<PublishedEvent> eventsOf(Pending pending) {
        if (pending.run() != 0) {
            return List.of(new PublishedEvent(
                    "run-" + pending.run(),
                    PublishedEvent.Type.RUN_FINALISED,
                    pending.at(),
                    null,
                    List.of(),
                    pending.run()));
        }
        Map<PublishedEvent.Type, Set<String>> people = new EnumMap<>(PublishedEvent.Type.class);
        changes.eachPerson(pending.source(), (type, number) -> people.computeIfAbsent(
                        typeOf(pending.source() == pending.changeSet() ? type : ChangeType.UPDATE),
                        any -> new TreeSet<>())
                .add(number));
        List<PublishedEvent> events = new ArrayList<>();
        people.forEach((type, numbers) -> Parts.of(List.copyOf(numbers), EMPLOYEES_A_MESSAGE)
                .forEach(part -> events.add(new PublishedEvent(
                        "set-" + pending.changeSet() + "-" + events.size(),
                        type,
                        pending.at(),
                        pending.changeSet(),
                        part,
                        null))));
        return events;
    }

    private static PublishedEvent.Type typeOf(ChangeType change) {
        return switch (change) {
            case HIRE -> PublishedEvent.Type.HIRED;
            case TERMINATE -> PublishedEvent.Type.TERMINATED;
            default -> PublishedEvent.Type.CHANGED;
        };
    }
}
