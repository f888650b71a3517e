package dev.muster.common.drafts;

import dev.muster.common.changes.ChangeView;
import dev.muster.common.problem.Problem;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * What submitting a draft would do.
 *
 * @param size the number of changes
 * @param changes the first 100 of them; the row of a change or a problem is its step, counted from 1
 * @param day the latest on which something takes effect, for which the effects are given
 * @param revision the state of the register that was read
 */
public record DraftPreview(
        int size, List<ChangeView> changes, List<Problem> problems, LocalDate day, List<Effect> effects, int revision)
        implements Serializable {
    /** The people of one department who are paid in one currency, without the draft and with it. */
    public record Effect(
            String department,
            String currency,
            int headcountBefore,
            int headcountAfter,
            BigDecimal monthlyCostBefore,
            BigDecimal monthlyCostAfter)
            implements Serializable {
        public BigDecimal costChange() {
            return monthlyCostAfter.subtract(monthlyCostBefore);
        }
    }
}
