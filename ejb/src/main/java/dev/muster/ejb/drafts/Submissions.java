package dev.muster.ejb.drafts;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.drafts.DraftSubmission;
import dev.muster.common.problem.Refusal;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJBException;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;

/** Submits a draft in a transaction of its own, and turns its veto into an ordinary refusal. */
@Stateless
@RolesAllowed(Roles.HR)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Submissions {
    public ChangeSetView submit(Draft draft, DraftSubmission submission) {
        try {
            return draft.submit(submission);
        } catch (EJBException aborted) {
            Refusal.unlessEmpty(draft.vetoedFor());
            throw aborted;
        }
    }
}
