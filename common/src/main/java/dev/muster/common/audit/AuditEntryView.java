package dev.muster.common.audit;

import dev.muster.common.access.Channel;
import dev.muster.common.changes.FieldDifference;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record AuditEntryView(
        long id,
        Instant recordedAt,
        String actor,
        Channel channel,
        AuditAction action,
        String subject,
        @Nullable String reason,
        List<FieldDifference> differences)
        implements Serializable {}
