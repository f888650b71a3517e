package dev.muster.common.integration;

import java.io.Serializable;
import java.time.Instant;

/** A message of the public queue that could not be read, or kept failing. */
public record DeadLetter(long id, Instant receivedAt, String account, String cause) implements Serializable {}
