package dev.muster.web.organisation;

import static java.util.Objects.requireNonNull;

import dev.muster.common.organisation.DepartmentCost;
import dev.muster.common.organisation.WorkforceReport;
import dev.muster.ejb.organisation.Reports;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.RegisterDay;
import dev.muster.web.shell.Texts;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class ReportsPage {
    @Inject
    private Reports reports;

    @Inject
    private RegisterDay day;

    private @Nullable WorkforceReport report;

    public void load() {
        report = reports.workforce(
                Objects.requireNonNullElse(Inputs.parameter("months", Integer.class), 12), day.asOf());
    }

    public ColumnChart getHeadcount() {
        return chart(counting("organisation.headcount", WorkforceReport.MonthFigures::headcount));
    }

    public ColumnChart getMovements() {
        return chart(
                counting("reports.joiners", WorkforceReport.MonthFigures::joiners),
                counting("reports.leavers", WorkforceReport.MonthFigures::leavers));
    }

    public ColumnChart getTurnover() {
        return chart(
                new ColumnChart.Series(Texts.of("reports.turnover.monthly"), WorkforceReport.MonthFigures::turnover));
    }

    public int getJoiners() {
        return getReport().months().stream()
                .mapToInt(WorkforceReport.MonthFigures::joiners)
                .sum();
    }

    public int getLeavers() {
        return getReport().months().stream()
                .mapToInt(WorkforceReport.MonthFigures::leavers)
                .sum();
    }

    /** The scale of the bars of one currency. */
    public BigDecimal highestCost(String currency) {
        return getReport().costs().stream()
                .filter(cost -> cost.currency().equals(currency))
                .map(DepartmentCost::monthlyCost)
                .reduce(BigDecimal.ONE, BigDecimal::max);
    }

    private ColumnChart chart(ColumnChart.Series... series) {
        return ColumnChart.of(getReport().months(), Texts.pageLocale(), series);
    }

    private static ColumnChart.Series counting(String textKey, ToIntFunction<WorkforceReport.MonthFigures> count) {
        return new ColumnChart.Series(Texts.of(textKey), month -> BigDecimal.valueOf(count.applyAsInt(month)));
    }

    public WorkforceReport getReport() {
        return requireNonNull(report);
    }
}
