package dev.muster.ejb.imports.roster;

import dev.muster.common.imports.DecimalMark;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.imports.table.Cell;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decides once, from all of a column's amounts, whether its decimal mark is the point or the comma. */
public final class AmountStyle {
    private record Example(int row, String text) {}

    private final String header;
    private final Map<DecimalMark, Example> proofs = new EnumMap<>(DecimalMark.class);
    /** Amounts such as 1,234, under the decimal mark that would make thousands of them. */
    private final Map<DecimalMark, Example> doubtful = new EnumMap<>(DecimalMark.class);

    private final Set<String> currencies = new TreeSet<>();
    private DecimalMark mark = DecimalMark.POINT;

    public AmountStyle(String header) {
        this.header = header;
    }

    public void observe(int row, Cell cell) {
        WrittenAmount.parse(cell.text()).filter(any -> !cell.numeric()).ifPresent(amount -> {
            Optional<BigDecimal> point = amount.read(DecimalMark.POINT);
            Optional<BigDecimal> comma = amount.read(DecimalMark.COMMA);
            var example = new Example(row, cell.text());
            if (point.isPresent() != comma.isPresent()) {
                proofs.putIfAbsent(point.isPresent() ? DecimalMark.POINT : DecimalMark.COMMA, example);
            } else if (!point.equals(comma)) {
                doubtful.putIfAbsent(amount.digits().contains(",") ? DecimalMark.POINT : DecimalMark.COMMA, example);
            }
            if (!amount.currency().isEmpty() && currencies.size() < 10) {
                currencies.add(amount.currency());
            }
        });
    }

    /** @param wholeMoney whether three decimals make no sense here, as in a monthly salary but not in an hourly rate */
    public void decide(@Nullable DecimalMark given, boolean wholeMoney, Findings findings) {
        Example point = proofs.get(DecimalMark.POINT);
        Example comma = proofs.get(DecimalMark.COMMA);
        if (currencies.size() > 1) {
            findings.warn(Problem.of("imports.currencies", header, String.join(", ", currencies)));
        }
        if (given != null) {
            mark = given;
        } else if (point != null && comma != null) {
            findings.stop(
                    Problem.of("imports.mixedAmounts", header, point.text(), point.row(), comma.text(), comma.row())
                            .in("decimalMark")
                            .at(Math.max(point.row(), comma.row())));
        } else if (comma != null) {
            mark = DecimalMark.COMMA;
        } else if (point == null && !doubtful.isEmpty()) {
            Map.Entry<DecimalMark, Example> first =
                    doubtful.entrySet().iterator().next();
            Example example = first.getValue();
            mark = first.getKey();
            if (!wholeMoney || doubtful.size() > 1) {
                findings.stop(Problem.of("imports.askDecimalMark", header, example.text())
                        .in("decimalMark")
                        .at(example.row()));
            } else if (currencies.isEmpty()) {
                findings.warn(Problem.of(
                                "imports.readAsThousands",
                                header,
                                example.text(),
                                read(Cell.of(example.text())).orElseThrow())
                        .in("decimalMark")
                        .at(example.row()));
            }
        }
    }

    public Optional<BigDecimal> read(Cell cell) {
        return cell.numeric()
                ? Optional.of(new BigDecimal(cell.text()))
                : WrittenAmount.parse(cell.text()).flatMap(amount -> amount.read(mark));
    }
}
