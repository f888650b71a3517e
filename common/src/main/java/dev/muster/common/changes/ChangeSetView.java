package dev.muster.common.changes;

import dev.muster.common.access.Channel;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param recordedAt when it was applied; until then, when it was submitted
 * @param size the number of its changes
 * @param undoes the change set that this one withdraws
 * @param hired the numbers of those it hires, generated ones included; given only in answer to a submission
 */
public record ChangeSetView(
        long id,
        ChangeSetStatus status,
        String reason,
        String author,
        Channel channel,
        Instant submittedAt,
        Instant recordedAt,
        int size,
        @Nullable String decidedBy,
        @Nullable String comment,
        @Nullable Long undoes,
        @Nullable Long undoneBy,
        List<String> hired)
        implements Serializable {}
