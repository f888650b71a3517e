package dev.muster.ejb.changes;

import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.problem.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;

/** Who made a change set, when and why, for beans that have checked what the caller may see. */
@ApplicationScoped
public class ChangeSetHeadings {
    @PersistenceContext
    private EntityManager entities;

    public Optional<ChangeSetView> of(long id) {
        return Optional.ofNullable(entities.find(ChangeSet.class, id)).map(ChangeSet::view);
    }

    public List<ChangeSetView> latestBy(String author) {
        return entities
                .createQuery(
                        "SELECT s FROM ChangeSet s WHERE s.author = :author AND s.status <> :staging ORDER BY s.id DESC",
                        ChangeSet.class)
                .setParameter("author", author)
                .setParameter("staging", ChangeSetStatus.STAGING)
                .setMaxResults(5)
                .getResultList()
                .stream()
                .map(ChangeSet::view)
                .toList();
    }

    ChangeSet require(long id) {
        return Optional.ofNullable(entities.find(ChangeSet.class, id))
                .filter(found -> found.status() != ChangeSetStatus.STAGING)
                .orElseThrow(() -> Refusal.notFound("changes.notFound", id));
    }
}
