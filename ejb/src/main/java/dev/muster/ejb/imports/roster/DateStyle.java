package dev.muster.ejb.imports.roster;

import dev.muster.common.imports.DateOrder;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.imports.table.Cell;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides once, from all of a file's dates, whether the day or the month comes first. */
public final class DateStyle {
    private record Example(int row, String text) {}

    private final Map<DateOrder, Example> proofs = new EnumMap<>(DateOrder.class);
    private final Map<DateOrder, Integer> votes = new EnumMap<>(DateOrder.class);
    private final @Nullable LocalDate epoch;
    private @Nullable Example doubtful;
    private DateOrder order = DateOrder.DMY;

    public DateStyle(@Nullable LocalDate epoch) {
        this.epoch = epoch;
    }

    public void observe(int row, Cell cell) {
        WrittenDate.parse(cell.text()).ifPresent(date -> {
            DateOrder proved = date.proves();
            if (proved != null) {
                proofs.putIfAbsent(proved, new Example(row, cell.text()));
                votes.merge(proved, 1, Integer::sum);
            } else if (doubtful == null && date.ambiguous()) {
                doubtful = new Example(row, cell.text());
            }
        });
    }

    public void decide(@Nullable DateOrder given, Findings findings) {
        Example dayFirst = proofs.get(DateOrder.DMY);
        Example monthFirst = proofs.get(DateOrder.MDY);
        if (given != null) {
            order = given;
        } else if (dayFirst != null && monthFirst != null) {
            boolean mostlyDayFirst = votes.getOrDefault(DateOrder.DMY, 0) >= votes.getOrDefault(DateOrder.MDY, 0);
            findings.stop(Problem.of(
                            "imports.mixedDates", dayFirst.text(), dayFirst.row(), monthFirst.text(), monthFirst.row())
                    .in("dateOrder")
                    .at((mostlyDayFirst ? monthFirst : dayFirst).row()));
        } else if (monthFirst != null) {
            order = DateOrder.MDY;
        } else if (dayFirst == null && doubtful != null) {
            findings.stop(Problem.of("imports.askDateOrder", doubtful.text())
                    .in("dateOrder")
                    .at(doubtful.row()));
        }
    }

    /** @param latest a two-digit year never puts the date after this day */
    public Optional<LocalDate> read(Cell cell, LocalDate latest) {
        Optional<LocalDate> day = WrittenDate.parse(cell.text())
                .flatMap(date -> date.resolve(order, latest))
                .or(() -> serial(cell));
        return day.filter(found -> found.getYear() >= 1900 && found.getYear() <= 2199);
    }

    private Optional<LocalDate> serial(Cell cell) {
        return epoch == null || !cell.numeric() ? Optional.empty() : Cell.serialDay(new BigDecimal(cell.text()), epoch);
    }
}
