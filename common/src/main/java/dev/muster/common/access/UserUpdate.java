package dev.muster.common.access;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param password a new one that the user must change at the next sign-in, or null to keep theirs */
public record UserUpdate(
        List<String> roles, @Nullable String employee, boolean disabled, @Password @Nullable String password)
        implements Serializable {
    @Override
    public String toString() {
        return "UserUpdate " + roles;
    }
}
