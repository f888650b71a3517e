package dev.muster.ejb.access;

import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;
import dev.muster.common.access.UserView;
import dev.muster.ejb.platform.Digests;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.text.Normalizer;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "account")
public class Account {
    @Id
    private String username;

    @Column(name = "password_hash")
    private String passwordHash;

    private String roles;

    private @Nullable String employee;

    private boolean disabled;

    @Column(name = "must_change_password")
    private boolean mustChangePassword;

    @Column(name = "credential_version")
    private long credentialVersion;

    @Column(name = "code_secret")
    private @Nullable String codeSecret;

    @Column(name = "code_step")
    private long codeStep;

    @Column(name = "recovery_hashes")
    private String recoveryHashes = "";

    protected Account() {}

    Account(String username, String passwordHash, boolean mustChangePassword) {
        this.username = key(username);
        this.passwordHash = passwordHash;
        this.mustChangePassword = mustChangePassword;
        this.roles = "";
    }

    /** Names are kept in lower case, so that "Ann" cannot pass for a second pair of eyes beside "ann". */
    static String key(String username) {
        return Normalizer.normalize(username.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    void grant(List<String> newRoles, @Nullable String ownNumber, boolean isDisabled) {
        roles = Roles.GRANTABLE.stream().filter(newRoles::contains).collect(Collectors.joining(","));
        employee = ownNumber;
        disabled = isDisabled;
    }

    void setPassword(String hash, boolean temporary) {
        passwordHash = hash;
        mustChangePassword = temporary;
        credentialVersion++;
    }

    String username() {
        return username;
    }

    String passwordHash() {
        return passwordHash;
    }

    List<String> roles() {
        return roles.isEmpty() ? List.of() : List.of(roles.split(",", -1));
    }

    @Nullable
    String employee() {
        return employee;
    }

    boolean active() {
        return !disabled;
    }

    boolean twoFactor() {
        return codeStep > 0;
    }

    /** Switches two-factor sign-in off. With a secret, it goes on once a code of that secret is accepted. */
    void resetTwoFactor(@Nullable String secret) {
        codeSecret = secret;
        codeStep = 0;
        recoveryHashes = "";
    }

    void keepRecoveryCodes(List<String> codes) {
        recoveryHashes = codes.stream().map(Account::recoveryHash).collect(Collectors.joining());
    }

    /** Uses a one-time code or a recovery code up, and says whether it was good. */
    boolean accept(String code, Instant now) {
        OptionalLong step = codeSecret == null ? OptionalLong.empty() : OneTimeCodes.stepOf(codeSecret, code, now);
        if (step.isPresent() && step.getAsLong() > codeStep) {
            codeStep = step.getAsLong();
            return true;
        }
        String before = recoveryHashes;
        recoveryHashes = before.replace(recoveryHash(code), "");
        return !recoveryHashes.equals(before);
    }

    private static String recoveryHash(String code) {
        return Digests.hex(code.strip()) + ";";
    }

    /**
     * @param left whether the account's person has left, which leaves it no role but that of reading its own payslips
     */
    Identity identity(boolean left) {
        Set<String> held = new HashSet<>(left ? List.of() : roles());
        if (!left) {
            held.add(Roles.STAFF);
        }
        held.add(Roles.USER);
        return new Identity(username, held, employee, mustChangePassword, credentialVersion);
    }

    UserView view(@Nullable String employeeName) {
        return new UserView(username, roles(), employee, employeeName, disabled, mustChangePassword, twoFactor());
    }
}
