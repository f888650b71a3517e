package dev.muster.ejb.payroll.elements;

import static java.util.Objects.requireNonNull;

import dev.muster.common.imports.ImportOptions;
import dev.muster.common.payroll.elements.InputFileOptions;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.imports.roster.AmountStyle;
import dev.muster.ejb.imports.roster.DateStyle;
import dev.muster.ejb.imports.roster.Findings;
import dev.muster.ejb.imports.table.Cell;
import dev.muster.ejb.imports.table.Row;
import dev.muster.ejb.imports.table.Table;
import dev.muster.ejb.platform.Words;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads a file of inputs. It has either a column for each element, or an Element column beside Amount or Quantity.
 */
final class InputFile {
    private static final Pattern EMPLOYEE =
            Pattern.compile("(employee|emp|staff|personnel|payroll)?(number|no|id)|employee");

    private final InputRules rules;
    private final InputFileOptions options;
    private final Findings findings = new Findings();
    private final Map<String, Integer> columns = new HashMap<>();
    private final Map<Integer, AmountStyle> figures = new TreeMap<>();
    private final Map<Integer, String> elements = new HashMap<>();
    private final List<PayInputRequest> inputs = new ArrayList<>();
    private final DateStyle dates;
    private final Row headings;

    /** @throws Refusal with every problem found */
    InputFile(Path file, InputFileOptions options, InputRules rules) {
        this.rules = rules;
        this.options = options;
        Table table = Table.open(
                file,
                ImportOptions.NONE,
                row -> row.texts().stream().anyMatch(text -> role(text).equals("employee")) ? row.filled() : 0);
        dates = new DateStyle(table.epoch());
        headings = table.top().stream()
                .filter(row -> row.texts().stream().anyMatch(text -> role(text).equals("employee")))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("file", "elements.fileColumns"));
        readHeadings();
        table.read(row -> below(row, this::observe));
        dates.decide(options.dateOrder(), findings);
        figures.forEach((column, style) -> style.decide(options.decimalMark(), false, findings));
        Refusal.unlessEmpty(findings.fatal());
        table.read(row -> below(row, this::take));
        Refusal.unlessEmpty(findings.rejected().values().stream()
                .flatMap(List::stream)
                .limit(1000)
                .toList());
        if (inputs.isEmpty()) {
            throw Refusal.invalid("file", "imports.noRows");
        }
    }

    List<PayInputRequest> inputs() {
        return inputs;
    }

    List<Problem> warnings() {
        return List.copyOf(findings.warnings());
    }

    private static String role(String heading) {
        String key = String.join("", Words.of(heading));
        return EMPLOYEE.matcher(key).matches() ? "employee" : key;
    }

    private void readHeadings() {
        for (int index = 0; index < headings.cells().size(); index++) {
            String heading = headings.cell(index).text();
            String role = role(heading);
            Optional<String> element = rules.elementNamed(heading, options.opening());
            if (element.isEmpty()
                    && !Set.of("employee", "element", "amount", "quantity", "date", "note")
                            .contains(role)) {
                if (!heading.isEmpty()) {
                    findings.warn(Problem.of("imports.notStored", heading));
                }
            } else if (columns.put(element.orElse(role), index) != null) {
                findings.stop(Problem.of("imports.twoColumns", heading, heading, element.orElse(role))
                        .at(headings.number()));
            } else if (element.isPresent() || role.equals("amount") || role.equals("quantity")) {
                figures.put(index, new AmountStyle(heading));
                elements.put(index, element.orElse(""));
            }
        }
        if (figures.isEmpty()) {
            throw Refusal.invalid("file", "elements.fileColumns");
        }
        if (!columns.containsKey("date") && options.date() == null) {
            throw Refusal.invalid("date", "elements.fileDate");
        }
    }

    private boolean below(Row row, Consumer<Row> reader) {
        if (row.number() > headings.number()) {
            reader.accept(row);
        }
        return true;
    }

    private void observe(Row row) {
        dates.observe(row.number(), cell(row, "date"));
        figures.forEach((column, style) -> style.observe(row.number(), row.cell(column)));
    }

    private void take(Row row) {
        try {
            if (!row.cell(headings.cells().size()).isEmpty()) {
                throw Refusal.invalid(
                        null,
                        "imports.shifted",
                        row.cells().size(),
                        headings.cells().size());
            }
            for (int column : figures.keySet()) {
                if (!row.cell(column).isEmpty()) {
                    take(row, column);
                }
            }
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> findings.reject(row.number(), problem));
        }
        if (inputs.size() > Table.MAX_ROWS) {
            throw Table.tooManyRows();
        }
    }

    private void take(Row row, int column) {
        BigDecimal figure = requireNonNull(figures.get(column))
                .read(row.cell(column))
                .orElseThrow(() -> Refusal.invalid(
                        "amount", "imports.notAnAmount", row.cell(column).text()));
        if (figure.signum() == 0) {
            return;
        }
        String ofColumn = elements.getOrDefault(column, "");
        String written = cell(row, "element").text();
        String element = ofColumn.isEmpty()
                ? rules.elementNamed(written, options.opening()).orElse(written)
                : ofColumn;
        boolean counted = ofColumn.isEmpty()
                ? columns.getOrDefault("quantity", -1) == column
                : !options.opening() && rules.isCounted(element);
        Cell day = cell(row, "date");
        LocalDate date = day.isEmpty() && options.date() != null
                ? options.date()
                : dates.read(day, LocalDate.of(2099, 12, 31))
                        .orElseThrow(() -> Refusal.invalid("date", "imports.notADate", day.text()));
        Cell note = cell(row, "note");
        var input = new PayInputRequest(
                cell(row, "employee").text(),
                element,
                counted ? null : figure,
                counted ? figure : null,
                date,
                options.opening(),
                note.isEmpty() ? null : note.text());
        Refusal.unlessEmpty(rules.problemsOf(input));
        inputs.add(input);
    }

    private Cell cell(Row row, String role) {
        Integer column = columns.get(role);
        return column == null ? Cell.EMPTY : row.cell(column);
    }
}
