package dev.muster.ejb.jobs;

import dev.muster.common.jobs.JobKind;
import dev.muster.common.jobs.JobResult;
import dev.muster.common.problem.Refusal;

/**
 * One kind of job. Each method runs in a transaction of its own, in the name of the job's owner, and commits at most
 * once however often its message arrives. A {@link Refusal} fails the job with its problems; any other exception is
 * tried again.
 *
 * @param <S> a public record that the job carries from step to step, stored as JSON
 */
public interface JobHandler<S> {
    JobKind kind();

    Class<S> stateType();

    Class<? extends JobResult> resultType();

    Plan<S> plan(S state);

    /** Chunks run in any order, and several at a time. */
    void work(S state, String payload);

    /** Runs once every chunk is done. */
    JobResult finish(S state);

    /** Runs in the transaction that fails or cancels the job, while chunks may still be running. Keep it small. */
    default void stopped(S state) {}

    /** Runs last, however the job ended, to remove what is of no more use. */
    default void cleanUp(S state) {}
}
