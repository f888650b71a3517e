package dev.muster.ejb.drafts;

import dev.muster.common.drafts.DraftContent;
import dev.muster.common.drafts.DraftStep;
import dev.muster.common.drafts.SavedDraft;
import dev.muster.ejb.platform.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

@Entity
@Table(name = "draft")
public class StoredDraft {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String owner;
    private String name = "";

    @Column(name = "saved_at")
    private Instant savedAt = Instant.EPOCH;

    private String steps = "[]";

    protected StoredDraft() {}

    StoredDraft(String owner) {
        this.owner = owner;
    }

    boolean belongsTo(String username) {
        return owner.equals(username);
    }

    void keep(DraftContent content, Instant now) {
        name = content.name().strip();
        steps = Json.write(content.steps());
        savedAt = now;
    }

    SavedDraft view() {
        return new SavedDraft(id, name, savedAt, Json.readList(steps, DraftStep.class));
    }
}
