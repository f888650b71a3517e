package dev.muster.ejb.history;

import dev.muster.common.changes.Change;
import java.time.LocalDate;

/**
 * A line in the history of one person or department.
 *
 * @param changeSet the set that holds the change
 * @param reversal whether this line withdraws that set's changes (or restores them, the second time) instead of
 *     adding one
 */
public record Entry(int revision, long changeSet, int row, Change change, boolean reversal) {
    public LocalDate effective() {
        return change.effective();
    }
}
