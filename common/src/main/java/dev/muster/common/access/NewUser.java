package dev.muster.common.access;

import jakarta.validation.constraints.Pattern;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param employee the number of the person whose account this is, if they are on the register */
public record NewUser(
        @Pattern(regexp = "[\\p{L}\\p{N}][\\p{L}\\p{N}._@+-]{0,99}", message = "access.username") String username,
        @Password String password,
        List<String> roles,
        @Nullable String employee)
        implements Serializable {
    @Override
    public String toString() {
        return "NewUser " + username;
    }
}
