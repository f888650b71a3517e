package dev.muster.ejb.integration;

import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.integration.DeadLetter;
import dev.muster.common.integration.QueueReply;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.access.Authenticator;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.annotation.security.RunAs;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;

/**
 * An account sees its own dead letters, and administrators and auditors see everyone's, though never their
 * content.
 */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.HR, Roles.PAYROLL})
@RunAs(Roles.USER)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class DeadLetters {
    @Resource
    private SessionContext context;

    @Inject
    private DeadLetterRows rows;

    @Inject
    private RequestRunner runner;

    @Inject
    private Authenticator authenticator;

    @Inject
    private AuditTrail audit;

    @RolesAllowed({Roles.ADMIN, Roles.HR, Roles.PAYROLL, Roles.AUDITOR})
    public List<DeadLetter> list() {
        return rows.all().stream()
                .filter(letter -> isOwnOrAdministered(letter) || context.isCallerInRole(Roles.AUDITOR))
                .toList();
    }

    /** Tries the request again as its sender, and keeps the letter unless it is carried out. It waits for no job. */
    public QueueReply retry(long id) {
        Identity sender = authenticator
                .identify(require(id).account())
                .orElseThrow(() -> Refusal.conflict("jobs.senderDisabled"));
        QueueReply reply = runner.start(sender, RequestRunner.read(rows.bodyOf(id)));
        if (!reply.errors().isEmpty()) {
            throw Refusal.conflict("jobs.refusedAgain", reply.errors().get(0).message());
        }
        remove(id, "retried");
        return reply;
    }

    public void discard(long id) {
        remove(require(id).id(), "discarded");
    }

    private void remove(long id, String how) {
        rows.delete(id);
        audit.recordAtOnce(
                context.getCallerPrincipal().getName(),
                AuditEvent.of(AuditAction.DEAD_LETTER_HANDLED, id).because(how));
    }

    private DeadLetter require(long id) {
        return rows.all().stream()
                .filter(letter -> letter.id() == id && isOwnOrAdministered(letter))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("jobs.noSuchLetter", id));
    }

    private boolean isOwnOrAdministered(DeadLetter letter) {
        return context.isCallerInRole(Roles.ADMIN)
                || letter.account().equals(context.getCallerPrincipal().getName());
    }
}
