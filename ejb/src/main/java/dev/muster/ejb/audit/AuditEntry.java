package dev.muster.ejb.audit;

import dev.muster.common.access.Channel;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.audit.AuditEntryView;
import dev.muster.common.changes.FieldDifference;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Origin;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Written once and never changed. For a change set, the old and new values are its changes. */
@Entity
@Table(name = "audit_entry")
public class AuditEntry {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(name = "recorded_at", updatable = false)
    private Instant recordedAt;

    @Column(updatable = false)
    private String actor;

    @Enumerated(EnumType.STRING)
    @Column(updatable = false)
    private Channel channel;

    @Enumerated(EnumType.STRING)
    @Column(updatable = false)
    private AuditAction action;

    @Column(updatable = false)
    private String subject;

    @Column(updatable = false)
    private @Nullable String reason;

    @Column(name = "old_value", updatable = false)
    private @Nullable String before;

    @Column(name = "new_value", updatable = false)
    private @Nullable String after;

    protected AuditEntry() {}

    AuditEntry(Instant recordedAt, String actor, AuditEvent event) {
        this.recordedAt = recordedAt;
        this.actor = fit(actor, 200);
        this.channel = Origin.channel();
        this.action = event.action();
        this.subject = fit(event.subject(), 200);
        this.reason = event.reason();
        this.before = json(event.before());
        this.after = json(event.after());
    }

    AuditEntryView view() {
        JsonObject old = object(before);
        JsonObject now = object(after);
        return new AuditEntryView(
                id,
                recordedAt,
                actor,
                channel,
                action,
                subject,
                reason,
                Stream.concat(old.keySet().stream(), now.keySet().stream())
                        .distinct()
                        .filter(key -> !Objects.equals(old.get(key), now.get(key)))
                        .map(key -> new FieldDifference(key, text(old.get(key)), text(now.get(key))))
                        .toList());
    }

    private static JsonObject object(@Nullable String json) {
        return json == null ? JsonValue.EMPTY_JSON_OBJECT : Json.tree(json).asJsonObject();
    }

    private static @Nullable String text(@Nullable JsonValue value) {
        return value instanceof JsonString string ? string.getString() : Objects.toString(value, null);
    }

    private static @Nullable String json(@Nullable Object value) {
        return value == null ? null : Json.write(value);
    }

    private static String fit(String text, int length) {
        String printable = text.replaceAll("\\p{Cc}", " ");
        return printable.length() <= length ? printable : printable.substring(0, length - 1) + "…";
    }
}
