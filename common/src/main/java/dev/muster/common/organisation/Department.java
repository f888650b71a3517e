package dev.muster.common.organisation;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A department on one day.
 *
 * @param depth 0 at the top of the tree
 * @param headcount its own people
 * @param totalHeadcount with those of the departments below it
 * @param revision the state of the register that was read
 */
public record Department(
        String code,
        String name,
        @Nullable String parent,
        boolean closed,
        LocalDate since,
        int depth,
        int headcount,
        int totalHeadcount,
        int revision)
        implements Serializable {}
