package dev.muster.ejb.jobs;

import dev.muster.common.jobs.JobKind;
import dev.muster.common.jobs.JobStatus;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Starts, finds and stops jobs, within the transaction of a bean that has checked the caller's permission. */
@ApplicationScoped
public class JobBoard {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Instance<JobHandler<?>> handlers;

    @Inject
    private ChunkQueue chunks;

    @Inject
    private Sql sql;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    /**
     * The job begins when the transaction commits.
     *
     * @param state of the {@linkplain JobHandler#stateType type} that the kind's handler takes
     */
    public long start(JobKind kind, String subject, Object state) {
        var job = new Job(kind, subject, state, caller.name(), clock.instant());
        entities.persist(job);
        entities.flush();
        chunks.add(job.id(), ChunkId.PLAN);
        return job.id();
    }

    Job find(long id) {
        return Optional.ofNullable(entities.find(Job.class, id))
                .orElseThrow(() -> Refusal.notFound("jobs.notFound", id));
    }

    /** Steps take this lock last and commit at once, so that whoever follows the progress hardly waits. */
    Job lock(long id) {
        sql.update("UPDATE job SET done = done WHERE id = ?", id);
        Job job = find(id);
        entities.refresh(job);
        return job;
    }

    void stop(Job job, JobStatus how, List<Problem> problems) {
        job.stopped(how, problems);
        tellStopped(job, handlerOf(job));
        chunks.add(job.id(), ChunkId.CLEAN_UP);
    }

    JobHandler<?> handlerOf(Job job) {
        return handlers.stream()
                .filter(handler -> handler.kind() == job.kind())
                .findFirst()
                .orElseThrow();
    }

    private static <S> void tellStopped(Job job, JobHandler<S> handler) {
        handler.stopped(job.state(handler));
    }
}
