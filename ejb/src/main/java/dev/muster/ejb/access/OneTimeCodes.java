package dev.muster.ejb.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;

/** TOTP as authenticator apps have it: six digits that change every 30 seconds. */
final class OneTimeCodes {
    private static final TimeBasedOneTimePasswordGenerator TOTP = new TimeBasedOneTimePasswordGenerator();

    private OneTimeCodes() {}

    static String newSecret() {
        return new Base32().encodeToString(Passwords.randomBytes(20));
    }

    /** The time step that the code belongs to. The one before and the one after count too, for a clock that is off. */
    static OptionalLong stepOf(String secret, String code, Instant now) {
        long current = now.getEpochSecond() / TOTP.getTimeStep().toSeconds();
        byte[] typed = code.replace(" ", "").getBytes(UTF_8);
        return LongStream.rangeClosed(current - 1, current + 1)
                .filter(step ->
                        MessageDigest.isEqual(typed, codeOf(secret, step).getBytes(UTF_8)))
                .max();
    }

    private static String codeOf(String secret, long step) {
        try {
            return TOTP.generateOneTimePasswordString(
                    new SecretKeySpec(new Base32().decode(secret), TOTP.getAlgorithm()),
                    Instant.EPOCH.plus(TOTP.getTimeStep().multipliedBy(step)),
                    Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }
}
