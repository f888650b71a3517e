package dev.muster.web.access;

import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

final class AuthorizationHeader {

    private AuthorizationHeader() {}

    /** Gives nothing for a header that is absent, malformed or of another scheme than Basic and Bearer. */
    static Optional<Credential> parse(@Nullable String header) {
        String[] words = header == null ? new String[0] : header.strip().split(" +", 2);
        if (words.length < 2) {
            return Optional.empty();
        }
        return switch (words[0].toLowerCase(Locale.ROOT)) {
            case "basic" -> basic(words[1]);
            case "bearer" -> Optional.of(new AccountStore.Token(words[1]));
            default -> Optional.empty();
        };
    }

    private static Optional<Credential> basic(String encoded) {
        String[] pair;
        try {
            pair = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8).split(":", 2);
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
        return pair.length == 2 ? Optional.of(new UsernamePasswordCredential(pair[0], pair[1])) : Optional.empty();
    }
}
