package dev.muster.ejb.access;

import dev.muster.common.access.Identity;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.History;
import dev.muster.ejb.platform.Digests;
import dev.muster.ejb.platform.Locks;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks who someone is, for the pages, REST, remote clients and the queue alike. */
@Stateless
@PermitAll
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class Authenticator {
    /** Failures with tokens are counted together, under a name that no account can have. */
    private static final String ANY_TOKEN = "(token)";

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private SignInThrottle throttle;

    @Inject
    private History history;

    @Inject
    private Locks locks;

    @Inject
    private AuditTrail audit;

    @Inject
    private Clock clock;

    /**
     * For every channel but the pages. An account with two-factor sign-in must use a token here.
     *
     * @param username null for a bearer token
     * @param secret a password or a token
     * @throws Refusal after too many failures
     */
    public Optional<Identity> signIn(@Nullable String username, String secret) {
        if (username == null || secret.matches(StoredToken.FORM)) {
            Optional<Identity> holder = holderOf(secret)
                    .filter(identity -> username == null || identity.username().equals(Account.key(username)));
            if (holder.isEmpty()) {
                throttle.requireAllowed(ANY_TOKEN);
            }
            return counted(ANY_TOKEN, holder);
        }
        return counted(
                username,
                withPassword(username, secret)
                        .filter(account -> !account.twoFactor())
                        .map(this::identity));
    }

    /**
     * @param code a one-time or recovery code, if the account has two-factor sign-in
     * @throws Refusal after too many failures
     */
    @TransactionAttribute(TransactionAttributeType.REQUIRED)
    public Optional<Identity> signInToPages(String username, String password, String code) {
        return counted(
                username,
                withPassword(username, password)
                        .filter(account -> !account.twoFactor() || usesUp(account, code))
                        .map(this::identity));
    }

    /** The account of a session as it is now. Empty once it is disabled or has a new password. */
    public Optional<Identity> resume(String username, long credentialVersion) {
        return identify(username).filter(identity -> identity.credentialVersion() == credentialVersion);
    }

    /** An active account as it is now. */
    public Optional<Identity> identify(String username) {
        return find(username).filter(Account::active).map(this::identity);
    }

    /** For the server's realm, which cannot see Muster's classes. An empty array refuses the caller. */
    public String[] groupsOfRemoteCaller(String username, String secret) {
        try {
            return signIn(username, secret)
                    .filter(identity -> !identity.mustChangePassword())
                    .map(identity -> identity.roles().toArray(new String[0]))
                    .orElse(new String[0]);
        } catch (Refusal throttled) {
            return new String[0];
        }
    }

    private Optional<Account> withPassword(String username, String password) {
        throttle.requireAllowed(username);
        Optional<Account> account = find(username);
        boolean matches =
                Passwords.matches(password, account.map(Account::passwordHash).orElse(Passwords.MATCHES_NOTHING));
        return account.filter(found -> matches && found.active());
    }

    private Optional<Identity> holderOf(String token) {
        return entities
                .createQuery(
                        "SELECT t.username FROM StoredToken t WHERE t.hash = :hash AND t.expiresOn >= :today",
                        String.class)
                .setParameter("hash", Digests.hex(token))
                .setParameter("today", LocalDate.now(clock))
                .getResultList()
                .stream()
                .findFirst()
                .flatMap(this::identify);
    }

    /** Under a lock, so that two who race with one code do not both get in. */
    private boolean usesUp(Account account, String code) {
        locks.take(Locks.Name.ACCOUNTS);
        entities.refresh(account);
        return account.accept(code, clock.instant());
    }

    private Optional<Identity> counted(String username, Optional<Identity> identity) {
        if (identity.isEmpty()) {
            throttle.failed(username);
            audit.recordAtOnce(username, AuditEvent.of(AuditAction.SIGN_IN_FAILED, username));
        }
        return identity;
    }

    private Identity identity(Account account) {
        String number = account.employee();
        return account.identity(
                number != null && history.current().people().of(number).hasLeftBy(LocalDate.now(clock)));
    }

    private Optional<Account> find(String username) {
        boolean possible = username.length() <= 100 && username.indexOf('\0') < 0;
        return Optional.ofNullable(possible ? entities.find(Account.class, Account.key(username)) : null);
    }
}
