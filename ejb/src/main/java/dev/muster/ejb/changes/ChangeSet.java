package dev.muster.ejb.changes;

import dev.muster.common.access.Channel;
import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Origin;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes with one author and one reason. It starts out staging, while its changes are written. It is then applied, or
 * with four eyes it waits to be approved or rejected. An applied set stays applied; an undo is a set of its own.
 */
@Entity
@Table(name = "change_set")
public class ChangeSet {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Enumerated(EnumType.STRING)
    private ChangeSetStatus status;

    private String reason;

    private String author;

    @Enumerated(EnumType.STRING)
    private Channel channel;

    @Column(name = "submitted_at")
    private Instant submittedAt;

    @Column(name = "recorded_at")
    private Instant recordedAt;

    @Column(name = "change_count")
    private int changeCount;

    private @Nullable Long source;

    @Column(name = "decided_by")
    private @Nullable String decidedBy;

    private @Nullable String remark;

    private @Nullable Long undoes;

    @Column(name = "undone_by")
    private @Nullable Long undoneBy;

    protected ChangeSet() {}

    ChangeSet(String reason, int changeCount, String author, Instant now) {
        this.status = ChangeSetStatus.STAGING;
        this.reason = reason;
        this.changeCount = changeCount;
        this.author = author;
        this.channel = Origin.channel();
        this.submittedAt = now;
        this.recordedAt = now;
    }

    /** An undo has no changes of its own, and reverses those of the set that began the chain. */
    ChangeSet undo(String why, String by, Instant now) {
        requireUndoable();
        var undo = new ChangeSet(why, changeCount, by, now);
        undo.source = source();
        undo.undoes = id;
        return undo;
    }

    void requireUndoable() {
        if (status != ChangeSetStatus.APPLIED) {
            throw Refusal.conflict("changes.notApplied", id);
        }
        if (undoneBy != null) {
            throw Refusal.conflict("changes.alreadyUndone", id, undoneBy);
        }
    }

    void undoneBy(ChangeSet undo) {
        requireUndoable();
        undoneBy = undo.id;
    }

    @Nullable
    Long undoes() {
        return undoes;
    }

    boolean isBy(String username) {
        return author.equals(username);
    }

    void awaitApproval() {
        status = ChangeSetStatus.AWAITING_APPROVAL;
    }

    void decide(ChangeSetStatus outcome, String by, @Nullable String comment) {
        if (status != ChangeSetStatus.AWAITING_APPROVAL) {
            throw Refusal.conflict("changes.notAwaiting", id);
        }
        status = outcome;
        decidedBy = by;
        remark = comment;
    }

    long id() {
        return id;
    }

    String reason() {
        return reason;
    }

    ChangeSetStatus status() {
        return status;
    }

    /** The set that holds the changes which this one adds or reverses. */
    long source() {
        return source == null ? id : source;
    }

    void applied(Instant at) {
        status = ChangeSetStatus.APPLIED;

        recordedAt = at;
    }

    ChangeSetView view() {
        return view(List.of());
    }

    ChangeSetView view(List<String> hired) {
        return new ChangeSetView(
                id,
                status,
                reason,
                author,
                channel,
                submittedAt,
                recordedAt,
                changeCount,
                decidedBy,
                remark,
                undoes,
                undoneBy,
                hired);
    }
}
