package dev.muster.ejb.access;

import dev.muster.common.access.ApiToken;
import dev.muster.common.access.NewToken;
import dev.muster.ejb.platform.Digests;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Only its hash is kept. The secret is long and random, so a fast hash is enough. */
@Entity
@Table(name = "api_token")
public class StoredToken {
    static final String FORM = "muster_[0-9a-f]{64}";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String username;
    private String name;

    @SuppressWarnings("UnusedVariable") // Queries read it.
    private String hash;

    @Column(name = "expires_on")
    private LocalDate expiresOn;

    protected StoredToken() {}

    StoredToken(String username, NewToken token, String secret) {
        this.username = username;
        name = token.name().strip();
        expiresOn = token.expiresOn();
        hash = Digests.hex(secret);
    }

    static String newSecret() {
        return "muster_" + HexFormat.of().formatHex(Passwords.randomBytes(32));
    }

    ApiToken view(@Nullable String secret) {
        return new ApiToken(id, username, name, expiresOn, secret);
    }
}
