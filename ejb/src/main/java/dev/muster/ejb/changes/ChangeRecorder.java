package dev.muster.ejb.changes;

import static java.util.Objects.requireNonNull;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.ChangeRows;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.settings.Settings;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes change sets, always within the caller's transaction. A small set is {@linkplain #record recorded} at once. A
 * large one is {@linkplain #open opened}, {@linkplain #stage staged} in as many transactions as it takes, and then
 * {@linkplain #submitStaged submitted}; until then nobody sees it.
 */
@Stateless
@RolesAllowed(Roles.USER)
@TransactionAttribute(TransactionAttributeType.MANDATORY)
public class ChangeRecorder {
    private static final int MOST_NAMED = 50;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private History history;

    @Inject
    private ChangeRows rows;

    @Inject
    private Fields fields;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    @Inject
    private ChangeSetHeadings headings;

    @Inject
    private Proposals proposals;

    @Inject
    private Settings settings;

    @Inject
    private Event<ChangesApplied> applied;

    /** @param proposal made against the register from {@link History#lock} */
    public ChangeSetView record(String reason, Proposal proposal) {
        Refusal.unlessEmpty(proposal.problems());
        return recordUnchecked(reason, proposal);
    }

    /** For a caller that checks the proposal itself, before its transaction commits. */
    public ChangeSetView recordUnchecked(String reason, Proposal proposal) {
        ChangeSet changeSet = submit(write(reason, proposal), proposal);
        return changeSet.view(proposal.changes().stream()
                .map(NumberedChange::change)
                .filter(change -> change.type() == ChangeType.HIRE)
                .map(Change::subject)
                .toList());
    }

    /** The set waits for approval, whatever the settings say. */
    public ChangeSetView recordForApproval(String reason, Proposal proposal) {
        Refusal.unlessEmpty(proposal.problems());
        ChangeSet changeSet = write(reason, proposal);
        putToApproval(changeSet);
        return changeSet.view();
    }
    /** Records the undo of an applied set. */
    public ChangeSetView recordUndo(long id, String reason) {
        ChangeSet undo = headings.require(id).undo(reason, caller.name(), clock.instant());
        entities.persist(undo);
        entities.flush();
        Register after = reverse(undo);
        if (!awaitsApproval(undo)) {
            publish(
                    undo,
                    after,
                    AuditEvent.of(AuditAction.CHANGES_UNDONE, undo.id()).because(reason));
        }
        return undo.view();
    }

    /** Applies a set that has waited, if it still fits the register. */
    public void applyApproved(long id, @Nullable String comment) {
        ChangeSet changeSet = headings.require(id);
        Register after;
        if (changeSet.undoes() != null) {
            after = reverse(changeSet);
        } else {
            Proposal proposal = proposals.again(history.lock(), rows.of(id));
            if (!proposal.problems().isEmpty()) {
                throw new Refusal(Refusal.Kind.CONFLICT, proposal.problems());
            }
            fields.adopt(proposal.changes());
            after = proposal.after();
        }
        publish(
                changeSet,
                after,
                AuditEvent.of(AuditAction.CHANGES_APPROVED, id).because(comment));
    }

    public long open(String reason, int changeCount) {
        var changeSet = new ChangeSet(reason.strip().replace('\0', ' '), changeCount, caller.name(), clock.instant());
        entities.persist(changeSet);
        entities.flush();
        return changeSet.id();
    }

    /**
     * @param firstOrdinal how many of the set's changes come before these
     * @param changes as a {@link Proposal} tidied them
     */
    public void stage(long changeSet, int firstOrdinal, List<NumberedChange> changes) {
        rows.insert(changeSet, firstOrdinal, changes);
    }

    /** Checks the staged changes again, as the register may have moved on while they were written. */
    public ChangeSetView submitStaged(long changeSet) {
        List<NumberedChange> changes = rows.of(changeSet);
        Proposal proposal = Proposal.ofTidy(history.lock(), changes);
        Refusal.unlessEmpty(proposal.problems());
        return submit(entities.find(ChangeSet.class, changeSet), proposal).view();
    }

    /** Removes a set that was never submitted. Any other is left alone. */
    public void discardStaged(long id) {
        ChangeSet changeSet = entities.find(ChangeSet.class, id);
        if (changeSet != null && changeSet.status() == ChangeSetStatus.STAGING) {
            rows.delete(id);
            entities.remove(changeSet);
        }
    }

    private ChangeSet write(String reason, Proposal proposal) {
        long id = open(reason, proposal.changes().size());
        stage(id, 0, proposal.changes());
        return entities.find(ChangeSet.class, id);
    }

    private ChangeSet submit(ChangeSet changeSet, Proposal proposal) {
        if (!awaitsApproval(changeSet)) {
            fields.adopt(proposal.changes());
            publish(
                    changeSet,
                    proposal.after(),
                    AuditEvent.of(AuditAction.CHANGES_APPLIED, changeSet.id()).because(changeSet.reason()));
        }
        return changeSet;
    }

    /** With four eyes, a set waits for a second person. */
    private boolean awaitsApproval(ChangeSet changeSet) {
        boolean fourEyes = settings.view().fourEyes();
        if (fourEyes) {
            putToApproval(changeSet);
        }
        return fourEyes;
    }

    private void putToApproval(ChangeSet changeSet) {
        changeSet.awaitApproval();
        audit.record(AuditEvent.of(AuditAction.CHANGES_PROPOSED, changeSet.id()).because(changeSet.reason()));
    }

    private Register reverse(ChangeSet undo) {
        headings.require(requireNonNull(undo.undoes())).requireUndoable();
        Reversal reversal = Reversal.of(history.lock(), undo.source(), rows.of(undo.source()));
        if (!reversal.problems().isEmpty()) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    Stream.concat(
                                    reversal.dependents().stream()
                                            .limit(MOST_NAMED)
                                            .map(id -> Problem.of(
                                                    "changes.dependent",
                                                    id,
                                                    headings.require(id).reason())),
                                    reversal.problems().stream()
                                            .limit(MOST_NAMED)
                                            .map(problem -> problem.in(null)))
                            .toList());
        }
        return reversal.after();
    }

    private void publish(ChangeSet changeSet, Register after, AuditEvent event) {
        changeSet.applied(history.publish(after, changeSet.id(), changeSet.source()));
        if (changeSet.undoes() != null) {
            headings.require(changeSet.undoes()).undoneBy(changeSet);
        }
        audit.record(event);
        applied.fire(new ChangesApplied(changeSet.id(), changeSet.source()));
    }
}
