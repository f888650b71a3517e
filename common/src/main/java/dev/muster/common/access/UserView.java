package dev.muster.common.access;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record UserView(
        String username,
        List<String> roles,
        @Nullable String employee,
        @Nullable String employeeName,
        boolean disabled,
        boolean mustChangePassword,
        boolean twoFactor)
        implements Serializable {}
