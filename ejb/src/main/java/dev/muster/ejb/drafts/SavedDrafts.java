package dev.muster.ejb.drafts;

import dev.muster.common.access.Roles;
import dev.muster.common.drafts.DraftContent;
import dev.muster.common.drafts.SavedDraft;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Caller;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Drafts that are kept in the database. Each is seen by its author alone. */
@Stateless
@RolesAllowed(Roles.HR)
public class SavedDrafts {
    private static final int LONGEST_NAME = 100;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    /** The latest first. */
    public List<SavedDraft> list() {
        return entities
                .createQuery(
                        "SELECT d FROM StoredDraft d WHERE d.owner = :owner ORDER BY d.savedAt DESC", StoredDraft.class)
                .setParameter("owner", caller.name())
                .getResultList()
                .stream()
                .map(StoredDraft::view)
                .toList();
    }

    public SavedDraft get(long id) {
        return find(id).orElseThrow(() -> Refusal.notFound("drafts.notFound", id))
                .view();
    }

    /** @param id of the draft to replace; null, or one that is gone, makes a new one */
    public SavedDraft save(@Nullable Long id, DraftContent content) {
        if (content.name().isBlank() || content.name().length() > LONGEST_NAME) {
            throw Refusal.invalid("name", "drafts.name", LONGEST_NAME);
        }
        Draft.requireWithinLimit(content.steps().size());
        StoredDraft draft = Optional.ofNullable(id).flatMap(this::find).orElseGet(() -> new StoredDraft(caller.name()));
        draft.keep(content, clock.instant());
        entities.persist(draft);
        entities.flush();
        return draft.view();
    }

    /** Gives false if it was gone already. */
    public boolean delete(long id) {
        Optional<StoredDraft> draft = find(id);
        draft.ifPresent(entities::remove);
        return draft.isPresent();
    }

    private Optional<StoredDraft> find(long id) {
        return Optional.ofNullable(entities.find(StoredDraft.class, id))
                .filter(draft -> draft.belongsTo(caller.name()));
    }
}
