package dev.muster.ejb.access;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * Salted PBKDF2 hashes. REST and remote clients send their password with every call, so a match is remembered, as an
 * HMAC under a key that never leaves this process. A new password has a new hash, which nothing remembered matches.
 */
final class Passwords {
    private static final String ALGORITHM = "PBKDF2WithHmacSHA512";
    private static final int ITERATIONS = 210_000;
    private static final int MOST_REMEMBERED = 10_000;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final SecretKeySpec MEMORY_KEY = new SecretKeySpec(randomBytes(32), "HmacSHA256");
    private static final Set<String> MATCHED = ConcurrentHashMap.newKeySet();

    /** Checked when there is no such account, so that the time taken does not tell. */
    static final String MATCHES_NOTHING = format(randomBytes(16), randomBytes(32));

    private Passwords() {}

    static String hash(String password) {
        byte[] salt = randomBytes(16);
        String hash = format(salt, derive(ALGORITHM, password, salt, ITERATIONS));
        remember(fingerprint(password, hash));
        return hash;
    }

    static boolean matches(String password, String hash) {
        String fingerprint = fingerprint(password, hash);
        if (MATCHED.contains(fingerprint)) {
            return true;
        }
        String[] parts = hash.split(":", -1);
        byte[] derived = derive(parts[0], password, Base64.getDecoder().decode(parts[2]), Integer.parseInt(parts[1]));
        boolean matches = MessageDigest.isEqual(derived, Base64.getDecoder().decode(parts[3]));
        if (matches) {
            remember(fingerprint);
        }
        return matches;
    }

    static String generate() {
        return Base64.getUrlEncoder()
                .encodeToString(randomBytes(15))
                .replace('-', 'x')
                .replace('_', 'y');
    }

    private static void remember(String fingerprint) {
        if (MATCHED.size() >= MOST_REMEMBERED) {
            MATCHED.clear();
        }
        MATCHED.add(fingerprint);
    }

    private static String format(byte[] salt, byte[] derived) {
        Base64.Encoder base64 = Base64.getEncoder();
        return String.join(
                ":",
                ALGORITHM,
                String.valueOf(ITERATIONS),
                base64.encodeToString(salt),
                base64.encodeToString(derived));
    }

    private static byte[] derive(String algorithm, String password, byte[] salt, int iterations) {
        try {
            var specification = new PBEKeySpec(password.toCharArray(), salt, iterations, 256);
            return SecretKeyFactory.getInstance(algorithm)
                    .generateSecret(specification)
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String fingerprint(String password, String hash) {
        try {
            Mac mac = Mac.getInstance(MEMORY_KEY.getAlgorithm());
            mac.init(MEMORY_KEY);
            return HexFormat.of().formatHex(mac.doFinal((hash + ":" + password).getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static byte[] randomBytes(int count) {
        byte[] bytes = new byte[count];
        RANDOM.nextBytes(bytes);
        return bytes;
    }
}
