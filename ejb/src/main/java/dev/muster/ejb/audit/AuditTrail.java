package dev.muster.ejb.audit;

import dev.muster.common.audit.AuditAction;
import dev.muster.ejb.platform.Caller;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;

@Stateless
@PermitAll
public class AuditTrail {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    /** The entry commits with what it describes, or not at all. */
    @TransactionAttribute(TransactionAttributeType.MANDATORY)
    public void record(AuditEvent event) {
        entities.persist(new AuditEntry(clock.instant(), caller.name(), event));
    }

    /** For what must be remembered whatever becomes of the caller's transaction, such as a failed sign-in. */
    @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
    public void recordAtOnce(String actor, AuditEvent event) {
        entities.persist(new AuditEntry(clock.instant(), actor, event));
    }

    /** A download that is cut short has still shown its data, so it is recorded before it begins. */
    @TransactionAttribute(TransactionAttributeType.REQUIRES_NEW)
    public void recordExport(String what) {
        record(AuditEvent.of(AuditAction.EXPORTED, what));
    }
}
