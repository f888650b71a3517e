package dev.muster.ejb.changes;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.ChangeRows;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.platform.Caller;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;

/**
 * Writes change sets, always within the caller's transaction. A small set is {@linkplain #record recorded} at once. A
 * large one is {@linkplain #open opened}, {@linkplain #stage staged} in as many transactions as it takes, and then
 * {@linkplain #submitStaged submitted}; until then nobody sees it.
 */
@Stateless
@RolesAllowed(Roles.USER)
@TransactionAttribute(TransactionAttributeType.MANDATORY)
public class ChangeRecorder {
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

    /** @param proposal made against the register from {@link History#lock} */
    public ChangeSetView record(String reason, Proposal proposal) {
        Refusal.unlessEmpty(proposal.problems());
        long id = open(reason, proposal.changes().size());
        stage(id, 0, proposal.changes());
        ChangeSet changeSet = submit(entities.find(ChangeSet.class, id), proposal);
        return changeSet.view(proposal.changes().stream()
                .map(NumberedChange::change)
                .filter(change -> change.type() == ChangeType.HIRE)
                .map(Change::subject)
                .toList());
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

    private ChangeSet submit(ChangeSet changeSet, Proposal proposal) {
        fields.adopt(proposal.changes());
        Register next = proposal.after();
        changeSet.applied(history.publish(next, changeSet.id(), changeSet.source()));
        audit.record(AuditEvent.of(AuditAction.CHANGES_APPLIED, changeSet.id()).because(changeSet.reason()));
        return changeSet;
    }
}
