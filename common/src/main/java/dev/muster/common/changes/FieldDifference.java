package dev.muster.common.changes;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A field's text before and after a change; null where it is empty. */
public record FieldDifference(String field, @Nullable String before, @Nullable String after) implements Serializable {}
