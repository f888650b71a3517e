package dev.muster.common.jobs;

import java.io.Serializable;

/** What a finished job has to say. Each kind of job has its own record. */
public interface JobResult extends Serializable {}
