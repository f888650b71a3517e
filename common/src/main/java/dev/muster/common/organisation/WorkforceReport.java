package dev.muster.common.organisation;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/**
 * @param months the oldest first; the last ends on the day asked for
 * @param turnover the leavers of all the months, in percent of the average headcount
 */
public record WorkforceReport(LocalDate day, List<MonthFigures> months, BigDecimal turnover, List<DepartmentCost> costs)
        implements Serializable {
    /**
     * @param headcount on the month's last day
     * @param turnover its leavers, in percent of the mean headcount of its first and last day
     */
    public record MonthFigures(LocalDate start, int headcount, int joiners, int leavers, BigDecimal turnover)
            implements Serializable {}
}
