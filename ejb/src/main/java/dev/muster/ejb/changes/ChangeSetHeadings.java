package dev.muster.ejb.changes;

import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.problem.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;

/** Who made a change set, when and why, for beans that have checked what the caller may see. */
@ApplicationScoped
public class ChangeSetHeadings {
    @PersistenceContext
    private EntityManager entities;

    public Optional<ChangeSetView> of(long id) {
        return Optional.ofNullable(entities.find(ChangeSet.class, id)).map(ChangeSet::view);
    }

    ChangeSet require(long id) {
        return Optional.ofNullable(entities.find(ChangeSet.class, id))
                .filter(found -> found.status() != ChangeSetStatus.STAGING)
                .orElseThrow(() -> Refusal.notFound("changes.notFound", id));
    }
}
