package dev.muster.common.payroll.elements;

import dev.muster.common.people.Amount;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An element that recurs for a pay group or for one person. A person's own replace the group's.
 *
 * @param id ignored in a request
 * @param to the last day; null for no end
 * @param figure in place of the element's amount or percentage; for quantity times rate, the quantity
 * @param monthly whether the amount is for a month, whatever the pay period
 */
public record Assignment(
        @Nullable Long id,
        String element,
        @Nullable String payGroup,
        @Nullable String employee,
        LocalDate from,
        @Nullable LocalDate to,
        @Amount @Nullable BigDecimal figure,
        boolean monthly)
        implements Serializable {
    public boolean covers(LocalDate day) {
        return !from.isAfter(day) && (to == null || !to.isBefore(day));
    }
}
