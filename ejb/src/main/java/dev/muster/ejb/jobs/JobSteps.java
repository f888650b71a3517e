package dev.muster.ejb.jobs;

import dev.muster.common.access.Roles;
import dev.muster.common.jobs.JobResult;
import dev.muster.common.jobs.JobStatus;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.platform.Disk;
import dev.muster.ejb.platform.Origin;
import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;

/** Does one step of a job in one transaction, which also removes the step, so that doing it twice changes nothing. */
@Stateless
@RolesAllowed(Roles.USER)
@TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
public class JobSteps {
    private static final int MOST_FAILURES = 3;

    @Inject
    private JobBoard board;

    @Inject
    private ChunkQueue chunks;

    @Resource
    private SessionContext context;

    @SuppressWarnings("try") // The scope is there to be closed.
    public void perform(ChunkId id) {
        chunks.claim(id).ifPresent(chunk -> {
            Job job = board.find(id.job());
            try (Origin.Scope owner = job.actForOwner()) {
                perform(id.ordinal(), chunk, job, board.handlerOf(job));
            }
        });
    }

    /** Records a refusal, after the step's own transaction has rolled back. */
    public void refuse(ChunkId id, List<Problem> problems) {
        Job job = board.lock(id.job());
        if (!job.ended()) {
            board.stop(job, JobStatus.FAILED, problems);
        }
    }

    /** Has the step tried again, or fails the job if it keeps failing. */
    public void recordFailure(ChunkId id, String cause) {
        int failures = chunks.countFailure(id);
        if (failures < MOST_FAILURES) {
            chunks.send(List.of(id));
        } else if (id.ordinal() == ChunkId.CLEAN_UP) {
            chunks.dropAll(id.job());
        } else {
            refuse(id, List.of(Problem.of("jobs.keptFailing", failures, cause)));
        }
    }

    private <S> void perform(int step, Plan.Chunk chunk, Job job, JobHandler<S> handler) {
        if (step == ChunkId.CLEAN_UP) {
            chunks.dropAll(job.id());
            handler.cleanUp(job.state(handler));
        } else if (!job.ended()) {
            Disk.requireSpace();
            carryOn(step, chunk, job, handler);
        }
    }

    private <S> void carryOn(int step, Plan.Chunk chunk, Job job, JobHandler<S> handler) {
        S state = job.state(handler);
        if (step == ChunkId.PLAN) {
            Plan<S> plan = handler.plan(state);
            chunks.add(job.id(), 1, plan.chunks());
            advance(job, running -> running.planned(plan));
        } else if (step == ChunkId.FINISH) {
            JobResult result = handler.finish(state);
            advance(job, running -> running.finished(result));
        } else {
            handler.work(state, chunk.payload());
            advance(job, running -> running.chunkDone(chunk.weight()));
        }
    }

    private void advance(Job unlocked, Consumer<Job> progress) {
        Job job = board.lock(unlocked.id());
        if (job.ended()) {
            // It was cancelled, or another chunk failed, while this step ran.
            context.setRollbackOnly();
            return;
        }
        progress.accept(job);
        if (job.ended()) {
            chunks.add(job.id(), ChunkId.CLEAN_UP);
        } else if (job.readyToFinish()) {
            chunks.add(job.id(), ChunkId.FINISH);
        }
    }
}
