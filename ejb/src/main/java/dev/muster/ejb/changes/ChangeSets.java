package dev.muster.ejb.changes;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.changes.Decision;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Messages;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Codes;
import dev.muster.ejb.platform.Constraints;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.Locale;

/** The one way in for changes to people and departments, whoever the caller is. */
@Stateless
@RolesAllowed(Roles.HR)
public class ChangeSets {
    @Inject
    private History history;

    @Inject
    private Proposals proposals;

    @Inject
    private ChangeRecorder recorder;

    @Inject
    private ChangeSetHeadings headings;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    /** Applies all of the changes, or refuses with every problem found and applies none. With four eyes they wait. */
    public ChangeSetView submit(ChangeSetRequest request) {
        Constraints.require(request);
        Proposal proposal = proposals.of(history.lock(), request.changes());
        proposal.requireNoEditSince(request.basedOn());
        return recorder.record(request.reason(), proposal);
    }

    /** The same kind of change creates and edits a department, and this refuses the second. */
    public ChangeSetView createDepartments(ChangeSetRequest request) {
        Register register = history.lock();
        Codes.requireFree("code", request.changes().stream().anyMatch(change -> register.departments()
                .of(change.subject())
                .exists()));
        return submit(request);
    }
    /** Applies a waiting set, after checking it again. Nobody approves their own. */
    public ChangeSetView approve(long id, Decision decision) {
        ChangeSet changeSet = decide(id, ChangeSetStatus.APPLIED, decision);
        recorder.applyApproved(id, decision.comment());
        return changeSet.view();
    }

    public ChangeSetView reject(long id, Decision decision) {
        ChangeSet changeSet = decide(id, ChangeSetStatus.REJECTED, decision);
        audit.record(AuditEvent.of(AuditAction.CHANGES_REJECTED, id).because(decision.comment()));
        return changeSet.view();
    }

    /** Lets its author take a waiting set back. */
    public ChangeSetView withdraw(long id) {
        history.lock();
        ChangeSet changeSet = headings.require(id);
        if (!changeSet.isBy(caller.name())) {
            throw Refusal.forbidden("general.forbidden");
        }
        changeSet.decide(ChangeSetStatus.WITHDRAWN, caller.name(), null);
        audit.record(AuditEvent.of(AuditAction.CHANGES_WITHDRAWN, id));
        return changeSet.view();
    }

    /** Gives a new set that withdraws this one's changes, or refuses and names what depends on them. */
    public ChangeSetView undo(long id, Decision decision) {
        Constraints.require(decision);
        history.lock();
        String comment = decision.comment();
        return recorder.recordUndo(
                id,
                comment == null || comment.isBlank()
                        ? Messages.text(Locale.ENGLISH, "changes.undoReason", String.valueOf(id))
                        : comment);
    }

    private ChangeSet decide(long id, ChangeSetStatus outcome, Decision decision) {
        Constraints.require(decision);
        history.lock();
        ChangeSet changeSet = headings.require(id);
        if (changeSet.isBy(caller.name())) {
            throw Refusal.forbidden("changes.ownSet");
        }
        changeSet.decide(outcome, caller.name(), decision.comment());
        return changeSet;
    }
}
