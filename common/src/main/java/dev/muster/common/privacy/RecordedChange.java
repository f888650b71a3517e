package dev.muster.common.privacy;

import dev.muster.common.changes.Change;
import java.io.Serializable;

/** @param inForce false once it has been undone */
public record RecordedChange(long changeSet, Change change, boolean inForce) implements Serializable {}
