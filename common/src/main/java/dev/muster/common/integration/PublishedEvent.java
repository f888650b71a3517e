package dev.muster.common.integration;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a message on the topic. It holds ids, and never pay.
 *
 * @param id the same if the event is delivered again
 */
public record PublishedEvent(
        String id, Type type, Instant at, @Nullable Long changeSet, List<String> employees, @Nullable Long run)
        implements Serializable {
    public enum Type {
        HIRED,
        CHANGED,
        TERMINATED,
        RUN_FINALISED
    }
}
