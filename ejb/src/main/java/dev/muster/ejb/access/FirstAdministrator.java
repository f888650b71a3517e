package dev.muster.ejb.access;

import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.platform.Locks;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Optional;
import java.util.stream.Stream;

/** Creates the account {@code admin} on an empty database. */
@Stateless
@PermitAll
public class FirstAdministrator {
    public static final String USERNAME = "admin";

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Locks locks;

    @Inject
    private AuditTrail audit;

    /**
     * Uses the password that the operator configured, or else a generated one that has to be changed. While it has not
     * been, each start replaces it, so that a password missed on the console locks nobody out.
     *
     * @return the password to show, if it was generated
     */
    public Optional<String> ensure() {
        locks.take(Locks.Name.ACCOUNTS);
        Account existing = entities.find(Account.class, USERNAME);
        if (existing != null && !neverUsed(existing.identity(false))) {
            return Optional.empty();
        }
        Optional<String> configured = configuredPassword();
        String password = configured.orElseGet(Passwords::generate);
        var account = new Account(USERNAME, Passwords.hash(password), configured.isEmpty());
        account.grant(Roles.GRANTABLE, null, false);
        entities.merge(account);
        return configured.isPresent() ? Optional.empty() : Optional.of(password);
    }

    /**
     * Lets the operator back in: gives {@code admin} its role and a new password, and ends its other ways to sign in.
     */
    public String recover() {
        String password = Passwords.generate();
        Account account = entities.find(Account.class, USERNAME);
        account.grant(
                Stream.concat(account.roles().stream(), Stream.of(Roles.ADMIN)).toList(), null, false);
        account.setPassword(Passwords.hash(password), true);
        account.resetTwoFactor(null);
        entities.createQuery("DELETE FROM StoredToken t WHERE t.username = :name")
                .setParameter("name", USERNAME)
                .executeUpdate();
        audit.recordAtOnce(
                "muster:system",
                AuditEvent.of(AuditAction.PASSWORD_CHANGED, USERNAME).because("--reset-admin"));
        return password;
    }
    /** Gives the demo's accounts a password that may be kept. It is new at each start, as it is shown then. */
    public String openDemo() {
        String password = configuredPassword().orElseGet(Passwords::generate);
        String hash = Passwords.hash(password);
        entities.createQuery(
                        "SELECT a FROM Account a WHERE a.username IN ('admin', 'hr', 'payroll', 'auditor', 'manager', 'employee')",
                        Account.class)
                .getResultList()
                .forEach(account -> account.setPassword(hash, false));
        return password;
    }

    private static boolean neverUsed(Identity identity) {
        return identity.mustChangePassword() && identity.credentialVersion() == 0;
    }

    private static Optional<String> configuredPassword() {
        return Optional.ofNullable(System.getProperty("muster.admin.password", System.getenv("MUSTER_ADMIN_PASSWORD")))
                .filter(password -> !password.isEmpty());
    }
}
