package dev.muster.common.leave;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A part that is null lets every request through. The dates find the requests that touch them. */
public record LeaveQuery(
        @Nullable String employee, @Nullable LeaveStatus status, @Nullable LocalDate from, @Nullable LocalDate to)
        implements Serializable {}
