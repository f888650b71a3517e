package dev.muster.ejb.access;

import dev.muster.common.access.Identity;
import dev.muster.common.access.NewUser;
import dev.muster.common.access.PasswordChange;
import dev.muster.common.access.Roles;
import dev.muster.common.access.UserUpdate;
import dev.muster.common.access.UserView;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Locks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Accounts and their roles. An account is disabled, never deleted, because history names it. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class Users {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private History history;

    @Inject
    private Locks locks;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    @Inject
    private SignInThrottle throttle;

    @Inject
    private Authenticator authenticator;

    /** @param search part of a user name */
    @RolesAllowed({Roles.ADMIN, Roles.AUDITOR})
    public Page<UserView> list(@Nullable String search, Paging paging) {
        String part = Account.key(Objects.requireNonNullElse(search, ""));
        Register register = history.current();
        return paging.slice(all().filter(account -> account.username().contains(part))
                        .toList())
                .map(account -> view(account, register));
    }

    @RolesAllowed({Roles.ADMIN, Roles.AUDITOR})
    public UserView get(String username) {
        return view(find(username), history.current());
    }

    public UserView create(NewUser user) {
        check(user, user.roles(), user.employee());
        var account = new Account(user.username(), Passwords.hash(user.password()), false);
        locks.take(Locks.Name.ACCOUNTS);
        if (entities.find(Account.class, account.username()) != null) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    List.of(Problem.of("access.usernameTaken", user.username()).in("username")));
        }
        account.grant(user.roles(), user.employee(), false);
        entities.persist(account);
        audit.record(AuditEvent.of(AuditAction.USER_CREATED, account.username()).changing(null, account.view(null)));
        return view(account, history.current());
    }

    public UserView update(String username, UserUpdate update) {
        check(update, update.roles(), update.employee());
        locks.take(Locks.Name.ACCOUNTS);
        Account account = find(username);
        UserView before = account.view(null);
        account.grant(update.roles(), update.employee(), update.disabled());
        if (all().noneMatch(other -> other.active() && other.roles().contains(Roles.ADMIN))) {
            throw Refusal.conflict("access.lastAdmin");
        }
        if (update.password() != null) {
            account.setPassword(Passwords.hash(update.password()), true);
            // A reset is for an account that is lost or in the wrong hands, so nothing else of its sign-in stays.
            account.resetTwoFactor(null);
            entities.createQuery("DELETE FROM StoredToken t WHERE t.username = :name")
                    .setParameter("name", account.username())
                    .executeUpdate();
            audit.record(AuditEvent.of(AuditAction.PASSWORD_CHANGED, account.username()));
        }
        audit.record(AuditEvent.of(AuditAction.USER_CHANGED, account.username()).changing(before, account.view(null)));
        return view(account, history.current());
    }

    /** Ends the caller's other sessions. Gives the identity that this one continues with. */
    @RolesAllowed(Roles.USER)
    public Identity changePassword(PasswordChange change) {
        Constraints.require(change);
        Account account = find(caller.name());
        throttle.requireAllowed(account.username());
        if (!Passwords.matches(change.currentPassword(), account.passwordHash())) {
            throttle.failed(account.username());
            throw Refusal.invalid("currentPassword", "access.wrongPassword");
        }
        if (change.newPassword().equals(change.currentPassword())) {
            throw Refusal.invalid("newPassword", "access.passwordUnchanged");
        }
        account.setPassword(Passwords.hash(change.newPassword()), false);
        audit.record(AuditEvent.of(AuditAction.PASSWORD_CHANGED, account.username()));
        return authenticator.identify(account.username()).orElseThrow();
    }

    private void check(Object request, List<String> roles, @Nullable String employee) {
        List<Problem> problems = new ArrayList<>(Constraints.problemsOf(request));
        roles.stream()
                .filter(role -> !Roles.GRANTABLE.contains(role))
                .forEach(role -> problems.add(Problem.of("general.choice", role, String.join(", ", Roles.GRANTABLE))
                        .in("roles")));
        if (employee != null && !history.current().people().of(employee).exists()) {
            problems.add(Problem.of("people.unknown", employee).in("employee"));
        }
        Refusal.unlessEmpty(problems);
    }

    private Stream<Account> all() {
        return entities
                .createQuery("SELECT a FROM Account a ORDER BY a.username", Account.class)
                .getResultList()
                .stream();
    }

    private Account find(String username) {
        return Optional.ofNullable(entities.find(Account.class, Account.key(username)))
                .orElseThrow(() -> Refusal.notFound("access.unknownUser", username));
    }

    private UserView view(Account account, Register register) {
        String number = account.employee();
        return account.view(number == null ? null : register.people().of(number).nameOn(LocalDate.now(clock)));
    }
}
