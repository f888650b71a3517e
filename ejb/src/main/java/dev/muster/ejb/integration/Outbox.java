package dev.muster.ejb.integration;

import dev.muster.ejb.changes.ChangesApplied;
import dev.muster.ejb.payroll.run.RunFinalised;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;

/** Notes an event in the transaction that causes it, so a rollback takes it along and a crash does not lose it. */
@ApplicationScoped
class Outbox {
    private static final String INSERT =
            "INSERT INTO event_outbox (happened, change_set, source, run) VALUES (?, ?, ?, ?)";

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    void note(@Observes ChangesApplied event) {
        sql.update(INSERT, clock.instant(), event.changeSet(), event.source(), 0L);
    }

    void note(@Observes RunFinalised event) {
        sql.update(INSERT, clock.instant(), 0L, 0L, event.run());
    }
}
