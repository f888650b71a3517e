package dev.muster.common.settings;

import java.io.Serializable;

/**
 * @param stepsWaiting of jobs
 * @param eventsWaiting to be published
 */
public record Workload(long stepsWaiting, long eventsWaiting, long deadLetters) implements Serializable {}
