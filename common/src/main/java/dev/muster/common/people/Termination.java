package dev.muster.common.people;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * @param reportsTo who takes the leaver's reports; null leaves them without a manager
 * @param basedOn the revision of the register that the caller saw
 */
public record Termination(LocalDate lastDay, @Nullable String reportsTo, String reason, @Nullable Integer basedOn)
        implements Serializable {}
