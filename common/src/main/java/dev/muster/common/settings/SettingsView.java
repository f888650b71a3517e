package dev.muster.common.settings;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** @param companyName null until the company has been set up */
public record SettingsView(
        @Nullable String companyName,
        String currency,
        DepartmentAssignment departmentAssignment,
        boolean fourEyes,
        boolean demo)
        implements Serializable {}
