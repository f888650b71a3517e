package dev.muster.web.organisation;

import dev.muster.common.organisation.WorkforceReport;
import dev.muster.common.text.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The geometry of a chart with a group of columns for each month, in percent of its width and height. */
public record ColumnChart(List<Column> columns, List<Label> labels, String top) {
    private static final int MOST_LABELS = 12;
    private static final double GROUP_FILL = 0.7;

    /** @param series counted from 1, for its colour */
    public record Column(int series, double x, double y, double width, double height, String title) {}

    public record Label(double x, String text) {}

    record Series(String name, Function<WorkforceReport.MonthFigures, BigDecimal> figure) {}

    static ColumnChart of(List<WorkforceReport.MonthFigures> months, Locale locale, Series... all) {
        BigDecimal top = Arrays.stream(all)
                .flatMap(series -> months.stream().map(series.figure()))
                .reduce(BigDecimal.ONE, BigDecimal::max)
                .round(new MathContext(2, RoundingMode.UP));
        double slot = 100.0 / months.size();
        double width = slot * GROUP_FILL / all.length;
        int labelEvery = (months.size() + MOST_LABELS - 1) / MOST_LABELS;
        List<Column> columns = new ArrayList<>();
        List<Label> labels = new ArrayList<>();
        for (int i = 0; i < months.size(); i++) {
            LocalDate month = months.get(i).start();
            for (int series = 0; series < all.length; series++) {
                BigDecimal figure = all[series].figure().apply(months.get(i));
                double height = 100 * figure.doubleValue() / top.doubleValue();
                columns.add(new Column(
                        series + 1,
                        slot * (i + (1 - GROUP_FILL) / 2) + series * width,
                        100 - height,
                        width,
                        height,
                        DateTimeFormatter.ofPattern("LLL uuuu", locale).format(month) + ", " + all[series].name() + ": "
                                + Spelling.amount(figure, locale)));
            }
            if (i % labelEvery == 0) {
                labels.add(new Label(
                        slot * (i + 0.5),
                        DateTimeFormatter.ofPattern(labelEvery == 1 ? "LLL" : "MM/uu", locale)
                                .format(month)));
            }
        }
        return new ColumnChart(columns, labels, Spelling.amount(top, locale));
    }
}
