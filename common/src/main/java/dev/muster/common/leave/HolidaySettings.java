package dev.muster.common.leave;

import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A country's public holidays, the listed dates, or both.
 *
 * @param country an ISO 3166 code, such as DE
 * @param region the second part of an ISO 3166-2 code, such as BY
 */
public record HolidaySettings(
        @Size(max = 2000, message = "general.tooMany") List<LocalDate> dates,
        @Nullable String country,
        @Nullable String region)
        implements Serializable {}
