package dev.muster.ejb.access;

import dev.muster.common.access.ApiToken;
import dev.muster.common.access.NewToken;
import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Constraints;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;

/** A token acts as its account, with whatever roles that has at the time. */
@Stateless
@RolesAllowed(Roles.USER)
public class Tokens {
    private static final int MOST_YEARS = 2;
    private static final int MOST_TOKENS = 50;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    /** The caller's own, or for an administrator everyone's. */
    public List<ApiToken> list() {
        return entities
                .createQuery("SELECT t FROM StoredToken t ORDER BY t.username, t.id", StoredToken.class)
                .getResultList()
                .stream()
                .map(token -> token.view(null))
                .filter(token -> token.username().equals(caller.name()) || caller.hasAny(Roles.ADMIN))
                .toList();
    }

    public ApiToken create(NewToken token) {
        Constraints.require(token);
        LocalDate today = LocalDate.now(clock);
        if (token.expiresOn().isBefore(today) || token.expiresOn().isAfter(today.plusYears(MOST_YEARS))) {
            throw Refusal.invalid("expiresOn", "access.tokenExpiry", MOST_YEARS);
        }
        if (list().stream().filter(own -> own.username().equals(caller.name())).count() >= MOST_TOKENS) {
            throw Refusal.conflict("general.tooMany", MOST_TOKENS);
        }
        String secret = StoredToken.newSecret();
        var stored = new StoredToken(caller.name(), token, secret);
        entities.persist(stored);
        entities.flush();
        audit.record(AuditEvent.of(AuditAction.TOKEN_CREATED, caller.name()).changing(null, stored.view(null)));
        return stored.view(secret);
    }

    public void revoke(long id) {
        ApiToken token = list().stream()
                .filter(any -> any.id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("access.noSuchToken", id));
        entities.remove(entities.find(StoredToken.class, id));
        audit.record(AuditEvent.of(AuditAction.TOKEN_REVOKED, token.username()).changing(token, null));
    }
}
