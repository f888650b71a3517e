package dev.muster.ejb.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.access.RecoveryCodes;
import dev.muster.common.access.Roles;
import dev.muster.common.access.TwoFactorProof;
import dev.muster.common.access.TwoFactorSetup;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Locks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.net.URLEncoder;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Switches the caller's two-factor sign-in on and off. Either takes the password and a code. */
@Stateless
@RolesAllowed(Roles.USER)
public class TwoFactor {
    private static final int RECOVERY_CODES = 10;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private SignInThrottle throttle;

    @Inject
    private Locks locks;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    public boolean enabled() {
        return entities.find(Account.class, caller.name()).twoFactor();
    }

    /** Nothing changes for the sign-in until {@link #confirm} shows that the app has the secret. */
    public TwoFactorSetup begin() {
        String secret = OneTimeCodes.newSecret();
        own(false).resetTwoFactor(secret);
        return new TwoFactorSetup(
                secret,
                "otpauth://totp/Muster:" + URLEncoder.encode(caller.name(), UTF_8) + "?issuer=Muster&secret=" + secret);
    }

    public RecoveryCodes confirm(TwoFactorProof proof) {
        List<String> codes = Stream.generate(() -> HexFormat.of().formatHex(Passwords.randomBytes(10)))
                .limit(RECOVERY_CODES)
                .toList();
        proven(own(false), proof, "on").keepRecoveryCodes(codes);
        return new RecoveryCodes(codes);
    }

    public void disable(TwoFactorProof proof) {
        proven(own(true), proof, "off").resetTwoFactor(null);
    }

    private Account own(boolean enabled) {
        locks.take(Locks.Name.ACCOUNTS);
        Account account = entities.find(Account.class, caller.name());
        if (account.twoFactor() != enabled) {
            throw Refusal.conflict(enabled ? "access.twoFactorOff" : "access.twoFactorOn");
        }
        return account;
    }

    private Account proven(Account account, TwoFactorProof proof, String outcome) {
        throttle.requireAllowed(account.username());
        if (!Passwords.matches(proof.password(), account.passwordHash())
                || !account.accept(proof.code(), clock.instant())) {
            throttle.failed(account.username());
            throw Refusal.invalid("code", "access.wrongProof");
        }
        audit.record(AuditEvent.of(AuditAction.TWO_FACTOR_CHANGED, account.username())
                .because(outcome));
        return account;
    }
}
