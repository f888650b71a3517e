package dev.muster.common.changes;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One change in a person's history.
 *
 * @param upcoming whether it takes effect after the day that was asked for
 */
public record TimelineEntry(
        ChangeType type,
        LocalDate effective,
        boolean upcoming,
        List<FieldDifference> differences,
        long changeSet,
        Instant recordedAt,
        String author,
        @Nullable String reason)
        implements Serializable {}
