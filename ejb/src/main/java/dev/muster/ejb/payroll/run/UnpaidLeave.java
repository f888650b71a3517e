package dev.muster.ejb.payroll.run;

import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.payroll.calculation.Absence;
import java.util.List;
import java.util.function.Function;

/** Supplies the days that lower pay. */
public interface UnpaidLeave {
    /** The function reads no database, and may be kept for a whole calculation. */
    Function<Timeline, List<Absence>> asApprovedNow();
}
