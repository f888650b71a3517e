package dev.muster.common.settings;

import java.io.Serializable;
import java.time.Instant;

/** @param madeAt when the backup was */
public record Restored(Instant madeAt, long rows) implements Serializable {}
