package dev.muster.ejb.history;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** @param lastDay inclusive; null while no end is known */
public record Employment(LocalDate hireDate, @Nullable LocalDate lastDay) {
    /** The last day, or {@link Stretch#OPEN}. */
    public LocalDate end() {
        return lastDay == null ? Stretch.OPEN : lastDay;
    }
}
