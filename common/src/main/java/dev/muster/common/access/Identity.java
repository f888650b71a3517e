package dev.muster.common.access;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Someone who is signed in.
 *
 * @param credentialVersion rises with each new password, which ends the sessions that began with an older one
 */
public record Identity(
        String username,
        Set<String> roles,
        @Nullable String employee,
        boolean mustChangePassword,
        long credentialVersion)
        implements Serializable {
    public Identity {
        roles = Set.copyOf(roles);
    }

    public boolean hasAny(String... wanted) {
        return Arrays.stream(wanted).anyMatch(roles::contains);
    }
}
