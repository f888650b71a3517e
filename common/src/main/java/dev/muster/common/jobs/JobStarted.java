package dev.muster.common.jobs;

import java.io.Serializable;

public record JobStarted(long job) implements Serializable {}
