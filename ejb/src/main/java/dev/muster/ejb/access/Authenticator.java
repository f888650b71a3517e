package dev.muster.ejb.access;

import dev.muster.common.access.Identity;
import dev.muster.common.audit.AuditAction;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks who someone is, for the pages, REST and remote clients alike. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class Authenticator {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private AuditTrail audit;

    /** @param username null for a bearer token */
    public Optional<Identity> signIn(@Nullable String username, String secret) {
        if (username == null) {
            return Optional.empty();
        }
        Optional<Account> account = find(username);
        boolean matches =
                Passwords.matches(secret, account.map(Account::passwordHash).orElse(Passwords.MATCHES_NOTHING));
        Optional<Identity> identity =
                account.filter(found -> matches && found.active()).map(Account::identity);
        if (identity.isEmpty()) {
            audit.recordAtOnce(username, AuditEvent.of(AuditAction.SIGN_IN_FAILED, username));
        }
        return identity;
    }

    /** The account of a session as it is now. Empty once it is disabled or has a new password. */
    public Optional<Identity> resume(String username, long credentialVersion) {
        return identify(username).filter(identity -> identity.credentialVersion() == credentialVersion);
    }

    /** An active account as it is now. */
    public Optional<Identity> identify(String username) {
        return find(username).filter(Account::active).map(Account::identity);
    }

    /** For the server's realm, which cannot see Muster's classes. An empty array refuses the caller. */
    public String[] groupsOfRemoteCaller(String username, String secret) {
        return signIn(username, secret)
                .filter(identity -> !identity.mustChangePassword())
                .map(identity -> identity.roles().toArray(new String[0]))
                .orElse(new String[0]);
    }

    private Optional<Account> find(String username) {
        boolean possible = username.length() <= 100 && username.indexOf('\0') < 0;
        return Optional.ofNullable(possible ? entities.find(Account.class, Account.key(username)) : null);
    }
}
