package dev.muster.common.leave;

import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param employee the caller's own number unless given
 * @param to inclusive
 */
public record NewLeave(
        @Nullable String employee,
        String type,
        LocalDate from,
        LocalDate to,
        List<LocalDate> halfDays,
        @Size(max = 500, message = "general.tooLong") @Nullable String note)
        implements Serializable {}
