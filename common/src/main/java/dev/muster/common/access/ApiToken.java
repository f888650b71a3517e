package dev.muster.common.access;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * @param expiresOn its last day
 * @param secret given only in answer to its creation
 */
public record ApiToken(long id, String username, String name, LocalDate expiresOn, @Nullable String secret)
        implements Serializable {
    @Override
    public String toString() {
        return "ApiToken " + id;
    }
}
