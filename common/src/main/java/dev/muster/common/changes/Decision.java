package dev.muster.common.changes;

import jakarta.validation.constraints.Size;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** @param comment why a change set is approved, rejected or undone */
public record Decision(@Size(max = 500, message = "general.tooLong") @Nullable String comment) implements Serializable {
    public static final Decision WITHOUT_COMMENT = new Decision(null);
}
