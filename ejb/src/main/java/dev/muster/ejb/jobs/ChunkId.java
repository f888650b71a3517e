package dev.muster.ejb.jobs;

/** A step of a job. The chunks of its plan are numbered from 1, between the plan and the finish. */
public record ChunkId(long job, int ordinal) {
    static final int PLAN = 0;
    static final int FINISH = -1;
    static final int CLEAN_UP = -2;
}
