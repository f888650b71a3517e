package dev.muster.ejb.audit;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Channel;
import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.audit.AuditEntryView;
import dev.muster.common.audit.AuditQuery;
import dev.muster.common.changes.ChangeView;
import dev.muster.common.changes.FieldDifference;
import dev.muster.common.exports.SheetFormat;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.exports.Sheet;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.TypedQuery;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the audit trail. Auditors see all of it, and every other role the entries about its own work. */
@Stateless
@RolesAllowed({Roles.AUDITOR, Roles.ADMIN, Roles.HR, Roles.PAYROLL})
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class AuditLog {
    private static final List<String> HEADINGS = List.of(
            "Entry",
            "Recorded at",
            "Who",
            "Channel",
            "Action",
            "Subject",
            "Reason",
            "About",
            "Change",
            "Effective",
            "Field",
            "Old",
            "New");

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AuditTrail trail;

    @Inject
    private ChangeDetails changes;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    public List<AuditAction> visibleActions() {
        return Arrays.stream(AuditAction.values())
                .filter(action -> caller.hasAny(Roles.AUDITOR, action.reader()))
                .toList();
    }

    /** The latest first. */
    public Page<AuditEntryView> search(AuditQuery query, Paging paging) {
        long total =
                select("SELECT COUNT(e)", "", Long.class, query, Long.MAX_VALUE).getSingleResult();
        return paging.page(
                total, entries(query, paging.numberOr(Long.MAX_VALUE), paging.limit() + 1), AuditEntryView::id);
    }

    /** One row for each field that changed. */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void export(AuditQuery query, SheetFormat format, OutputStream out) {
        trail.recordExport("audit trail");
        Sheet.write(format, out, HEADINGS, sheet -> {
            List<AuditEntryView> part = entries(query, Long.MAX_VALUE, Paging.MAX_LIMIT);
            while (!part.isEmpty()) {
                part.forEach(entry -> write(entry, sheet));
                part = entries(query, part.get(part.size() - 1).id(), Paging.MAX_LIMIT);
            }
        });
    }

    private void write(AuditEntryView entry, Sheet sheet) {
        if (Set.of(AuditAction.CHANGES_APPLIED, AuditAction.CHANGES_APPROVED, AuditAction.CHANGES_UNDONE)
                .contains(entry.action())) {
            changes.eachChange(
                    Long.parseLong(entry.subject()), change -> write(entry, change, change.differences(), sheet));
        } else {
            write(entry, null, entry.differences(), sheet);
        }
    }

    private static void write(
            AuditEntryView entry, @Nullable ChangeView change, List<FieldDifference> differences, Sheet sheet) {
        for (FieldDifference difference :
                differences.isEmpty() ? List.of(new FieldDifference("", null, null)) : differences) {
            sheet.row(
                    entry.id(),
                    entry.recordedAt(),
                    entry.actor(),
                    entry.channel(),
                    entry.action(),
                    entry.subject(),
                    entry.reason(),
                    change == null ? null : change.subject(),
                    change == null ? null : change.type(),
                    change == null ? null : change.effective(),
                    difference.field(),
                    difference.before(),
                    difference.after());
        }
    }

    private List<AuditEntryView> entries(AuditQuery query, long before, int most) {
        return select("SELECT e", " ORDER BY e.id DESC", AuditEntry.class, query, before)
                .setMaxResults(most)
                .getResultList()
                .stream()
                .map(AuditEntry::view)
                .toList();
    }

    private <T> TypedQuery<T> select(String what, String order, Class<T> type, AuditQuery query, long before) {
        if (query.action() != null && !visibleActions().contains(query.action())) {
            throw Refusal.forbidden("general.forbidden");
        }
        return entities.createQuery(
                        what
                                + " FROM AuditEntry e WHERE e.id < :before AND e.action IN :actions AND e.channel IN :channels"
                                + " AND LOWER(e.actor) LIKE :actor ESCAPE '!' AND LOWER(e.subject) LIKE :subject ESCAPE '!'"
                                + " AND e.recordedAt >= :first AND e.recordedAt < :last" + order,
                        type)
                .setParameter("before", before)
                .setParameter("actions", query.action() == null ? visibleActions() : List.of(query.action()))
                .setParameter(
                        "channels", query.channel() == null ? List.of(Channel.values()) : List.of(query.channel()))
                .setParameter("actor", exactlyOrAny(query.actor()))
                .setParameter("subject", exactlyOrAny(query.subject()))
                .setParameter("first", startOf(requireNonNullElse(query.from(), LocalDate.EPOCH)))
                .setParameter(
                        "last",
                        startOf(requireNonNullElse(query.to(), Stretch.OPEN).plusDays(1)));
    }

    private Instant startOf(LocalDate day) {
        return day.atStartOfDay(clock.getZone()).toInstant();
    }

    private static String exactlyOrAny(@Nullable String text) {
        return text == null ? "%" : Sql.literally(text);
    }
}
