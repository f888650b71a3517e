package dev.muster.common.settings;

import java.io.Serializable;

/** @param logger {@code dev.muster} or a name below it */
public record LogLevel(String logger, Detail level) implements Serializable {
    public enum Detail {
        OFF,
        ERROR,
        WARNING,
        INFO,
        DEBUG
    }
}
