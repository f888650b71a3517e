package dev.muster.ejb.organisation;

import static dev.muster.ejb.history.Story.day;
import static dev.muster.ejb.history.Story.hire;
import static dev.muster.ejb.history.Story.terminate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.organisation.WorkforceReport;
import dev.muster.ejb.history.Story;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class TurnoverTest {
    @Test
    void aLeaverCountsInTheMonthOfTheLastDay() {
        var story = new Story();
        story.record(
                hire("A", "2025-01-01"),
                hire("B", "2025-01-01"),
                hire("C", "2026-02-01"),
                terminate("B", "2026-01-15"));

        assertThat(Turnover.byMonth(story.now().people(), day("2026-02-10"), 2))
                .containsExactly(
                        new WorkforceReport.MonthFigures(day("2026-01-01"), 1, 0, 1, new BigDecimal("66.7")),
                        new WorkforceReport.MonthFigures(day("2026-02-01"), 2, 1, 0, new BigDecimal("0.0")));
    }
}
