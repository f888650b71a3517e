package dev.muster.common.leave;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param days the working days that it takes
 * @param mayDecide whether the caller may approve or reject it now
 */
public record LeaveView(
        long id,
        String employee,
        String name,
        String type,
        String typeName,
        LocalDate from,
        LocalDate to,
        List<LocalDate> halfDays,
        BigDecimal days,
        LeaveStatus status,
        @Nullable String note,
        @Nullable String decidedBy,
        boolean mayDecide,
        boolean mayCancel)
        implements Serializable {}
