package dev.muster.ejb.audit;

import dev.muster.common.audit.AuditAction;
import org.jspecify.annotations.Nullable;

/**
 * Something to put on the audit trail.
 *
 * @param before a DTO that holds no secret, like {@code after}
 */
public record AuditEvent(
        AuditAction action, String subject, @Nullable String reason, @Nullable Object before, @Nullable Object after) {
    public static AuditEvent of(AuditAction action, Object subject) {
        return new AuditEvent(action, subject.toString(), null, null, null);
    }

    public AuditEvent because(@Nullable String why) {
        return new AuditEvent(action, subject, why, before, after);
    }

    public AuditEvent changing(@Nullable Object from, @Nullable Object to) {
        return new AuditEvent(action, subject, reason, from, to);
    }
}
