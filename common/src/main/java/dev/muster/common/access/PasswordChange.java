package dev.muster.common.access;

import java.io.Serializable;

public record PasswordChange(String currentPassword, @Password String newPassword) implements Serializable {
    @Override
    public String toString() {
        return "PasswordChange";
    }
}
