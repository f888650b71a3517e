package dev.muster.ejb.jobs;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;

/** Sends steps again when nothing moves, so that a lost message or a killed process costs only time. */
@Singleton
@DependsOn("Schema")
@PermitAll
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class StalledJobs {
    @Inject
    private ChunkQueue chunks;

    private Set<ChunkId> dueLastTime = Set.of();

    /** While any step gets done the queue is being worked through, and the rest will have their turn. */
    @Schedule(second = "*/5", minute = "*", hour = "*", persistent = false)
    public void resend() {
        List<ChunkId> due = chunks.due();
        Set<ChunkId> dueNow = Set.copyOf(due);
        if (dueNow.containsAll(dueLastTime)) {
            chunks.send(due.stream().filter(dueLastTime::contains).toList());
        }
        dueLastTime = dueNow;
    }
}
