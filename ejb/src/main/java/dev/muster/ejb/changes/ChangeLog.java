package dev.muster.ejb.changes;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.changes.ChangeView;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads change sets, for those who may see every field. */
@Stateless
@RolesAllowed({Roles.HR, Roles.PAYROLL, Roles.AUDITOR})
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class ChangeLog {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private ChangeSetHeadings headings;

    @Inject
    private ChangeSetDetails details;

    /**
     * The latest first.
     *
     * @param search part of the reason or of the author's name
     */
    public Page<ChangeSetView> list(@Nullable ChangeSetStatus status, @Nullable String search, Paging paging) {
        long total = select("SELECT COUNT(s)", "", Long.class, status, search)
                .setParameter("before", Long.MAX_VALUE)
                .getSingleResult();
        List<ChangeSet> found = select("SELECT s", " ORDER BY s.id DESC", ChangeSet.class, status, search)
                .setParameter("before", paging.numberOr(Long.MAX_VALUE))
                .setMaxResults(paging.limit() + 1)
                .getResultList();
        return paging.page(total, found, ChangeSet::id).map(ChangeSet::view);
    }

    public ChangeSetView get(long id) {
        return headings.require(id).view();
    }

    public Page<ChangeView> changes(long id, Paging paging) {
        return details.page(id, paging);
    }

    private <T> TypedQuery<T> select(
            String what, String order, Class<T> type, @Nullable ChangeSetStatus status, @Nullable String search) {
        return entities.createQuery(
                        what
                                + " FROM ChangeSet s WHERE s.id < :before AND s.status IN :statuses AND s.status <> :staging"
                                + " AND (LOWER(s.reason) LIKE :part ESCAPE '!' OR s.author LIKE :part ESCAPE '!')"
                                + order,
                        type)
                .setParameter("statuses", status == null ? List.of(ChangeSetStatus.values()) : List.of(status))
                .setParameter("staging", ChangeSetStatus.STAGING)
                .setParameter("part", "%" + Sql.literally(requireNonNullElse(search, "")) + "%");
    }
}
