package dev.muster.common.audit;

import dev.muster.common.access.Channel;
import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A part that is null lets every entry through. The days are the server's, and both are included. */
public record AuditQuery(
        @Nullable String actor,
        @Nullable AuditAction action,
        @Nullable Channel channel,
        @Nullable String subject,
        @Nullable LocalDate from,
        @Nullable LocalDate to)
        implements Serializable {}
