package dev.muster.ejb.imports.roster;

import static java.util.Objects.requireNonNull;

import dev.muster.common.imports.ImportColumn;
import dev.muster.common.imports.ImportFields;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.SalaryPer;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.FieldCatalogue;
import dev.muster.ejb.imports.table.Row;
import dev.muster.ejb.imports.table.Table;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a file twice: first to learn how it writes dates and amounts, and then for the people. */
public final class RosterReader {
    private static final int SAMPLES = 3;
    /** With fewer values than this and no address among them, they are mistakes, and not logins. */
    private static final int MANY_LOGINS = 5;

    private final Table table;
    private final Columns columns;
    private final ImportOptions options;
    private final Findings findings;
    private final Asides asides;
    private final CellReader cells;
    private final Map<Integer, Set<String>> samples = new TreeMap<>();
    private final List<RosterRow> rows = new ArrayList<>();
    private int seen;
    private boolean hourly;
    private int logins;
    private boolean anyAddress;

    private RosterReader(Table table, Columns columns, ImportOptions options, CellReader cells, Findings findings) {
        this.table = table;
        this.columns = columns;
        this.options = options;
        this.cells = cells;
        this.findings = findings;
        asides = new Asides(columns);
        hourly = period() == SalaryPer.HOUR;
    }

    /** @throws Refusal if the file is of another kind, or past a limit */
    public static Table open(Path file, ImportOptions options, FieldCatalogue catalogue) {
        var synonyms = new Synonyms(catalogue);
        return Table.open(file, options, row -> Columns.knownHeadings(row, synonyms, options.map()));
    }

    /** @throws Refusal if the file cannot be read to its end */
    public static Roster read(
            Table table, ImportOptions options, FieldCatalogue catalogue, LocalDate today, Findings findings) {
        List<Row> top = table.top();
        if (top.isEmpty()) {
            throw Refusal.invalid(null, "imports.empty");
        }
        table.warnings().forEach(findings::warn);
        Columns columns = Columns.find(top, new Synonyms(catalogue), options.map(), findings);
        return new RosterReader(table, columns, options, new CellReader(columns, catalogue, table, today), findings)
                .read();
    }

    private Roster read() {
        eachRow(this::survey);
        cells.decide(options, hourly, findings);
        String emails = columns.headerOf(EmployeeField.EMAIL.key()).orElse("");
        if (!anyAddress && logins >= MANY_LOGINS && columns.doubt(EmployeeField.EMAIL.key())) {
            findings.warn(Problem.of("imports.noAddresses", emails));
        }
        checkColumns();
        if (!findings.stopped()) {
            eachRow(this::take);
            if (rows.isEmpty()) {
                findings.stop(Problem.of("imports.noRows").at(columns.headings().number()));
            }
        }
        return new Roster(columns, describe(), rows, findings.stopped() ? seen : rows.size());
    }

    private void eachRow(Consumer<Row> reader) {
        table.read(row -> {
            if (row.number() > columns.headings().number()) {
                reader.accept(row);
            }
            return true;
        });
    }

    private void survey(Row row) {
        asides.observe(row);
        if (!columns.all().isEmpty() && asides.isAside(row)) {
            return;
        }
        if (++seen > Table.MAX_ROWS) {
            throw Table.tooManyRows();
        }
        if (!isShifted(row)) {
            cells.observe(row);
        }
        columns.of(EmployeeField.EMAIL.key())
                .map(column -> row.cell(column.index()).text())
                .filter(text -> !text.isEmpty())
                .ifPresent(text -> {
                    logins++;
                    anyAddress |= text.contains("@");
                });
        hourly |= columns.of(EmployeeField.SALARY_PER.key())
                .map(column -> row.cell(column.index()).text())
                .filter(text -> text.regionMatches(true, 0, "h", 0, 1)
                        || text.regionMatches(true, 0, "st", 0, 2)
                        || text.contains(" h"))
                .isPresent();
        for (int index = 0; seen <= Table.TOP_ROWS && index < row.cells().size(); index++) {
            String text = row.cell(index).text();
            if (!text.isEmpty()
                    && samples.computeIfAbsent(index, any -> new LinkedHashSet<>())
                                    .size()
                            < SAMPLES) {
                requireNonNull(samples.get(index)).add(text.length() > 60 ? text.substring(0, 60) + "…" : text);
            }
        }
    }

    private void checkColumns() {
        int at = columns.headings().number();
        if (columns.all().isEmpty()) {
            findings.stop(Problem.of("imports.noHeadings").in("map").at(at));
        } else if (Stream.of(ImportFields.NUMBER, ImportFields.FULL_NAME, "lastName", "email")
                .noneMatch(columns::has)) {
            findings.stop(Problem.of("imports.noNameColumn").in("map").at(at));
        } else if (!columns.unrecognised().isEmpty()) {
            findings.warn(Problem.of("imports.notStored", String.join(", ", columns.unrecognised())));
        }
        columns.of(EmployeeField.SALARY.key())
                .filter(salary -> salary.period() != null && salary.period() != period())
                .ifPresent(salary -> findings.warn(
                        Problem.of("imports.periodOverridden", salary.header()).in("salaryPer")));
    }

    private void take(Row row) {
        if (asides.isAside(row) || asides.isNoteBelow(row)) {
            findings.warn(
                    Problem.of("imports.aside", String.join(" ", row.texts()).strip())
                            .at(row.number()));
            return;
        }
        FieldValues.Builder values = FieldValues.builder();
        if (isShifted(row)) {
            findings.reject(
                    row.number(),
                    Problem.of(
                            "imports.shifted",
                            row.cells().size(),
                            columns.headings().cells().size()));
        }
        for (Columns.Column column : columns.all()) {
            // A line that stops short says nothing about its last columns.
            if (column.index() < row.cells().size() || table.epoch() != null) {
                try {
                    values.set(column.field(), cells.read(column.field(), row.cell(column.index())));
                } catch (Refusal refusal) {
                    refusal.problems().forEach(problem -> findings.reject(row.number(), problem));
                }
            }
        }
        rows.add(new RosterRow(row.number(), complete(values)));
    }

    /** Adds what follows from other cells, from the headings and from the options. */
    private FieldValues complete(FieldValues.Builder values) {
        FieldValues given = values.build();
        if (given.has(ImportFields.FULL_NAME)) {
            String full = given.text(ImportFields.FULL_NAME);
            PersonName name = full == null ? null : PersonName.split(full);
            if (!given.has(EmployeeField.FIRST_NAME)) {
                values.set(EmployeeField.FIRST_NAME, name == null ? null : name.first());
            }
            if (!given.has(EmployeeField.LAST_NAME)) {
                values.set(EmployeeField.LAST_NAME, name == null ? null : name.last());
            }
        }
        if (given.text(EmployeeField.SALARY) != null
                && given.text(EmployeeField.SALARY_PER) == null
                && period() != null) {
            values.set(EmployeeField.SALARY_PER, period());
        }
        if (given.text(EmployeeField.PAY_GROUP) == null && options.payGroup() != null) {
            values.set(EmployeeField.PAY_GROUP, options.payGroup());
        }
        return values.build();
    }

    private @Nullable SalaryPer period() {
        return options.salaryPer() != null
                ? options.salaryPer()
                : columns.of(EmployeeField.SALARY.key())
                        .map(Columns.Column::period)
                        .orElse(null);
    }

    /** A separator in a cell without quotes pushes the rest along. A note beside the table stands apart from it. */
    private boolean isShifted(Row row) {
        return table.epoch() == null
                && !row.cell(columns.headings().cells().size()).isEmpty()
                && columns.fieldAt(columns.headings().cells().size()) == null;
    }

    private List<ImportColumn> describe() {
        int width = Math.max(
                columns.headings().cells().size(),
                samples.keySet().stream().mapToInt(index -> index + 1).max().orElse(0));
        return IntStream.range(0, width)
                .filter(index -> !columns.headings().cell(index).isEmpty() || samples.containsKey(index))
                .mapToObj(index -> new ImportColumn(
                        index + 1,
                        columns.headings().cell(index).text(),
                        columns.fieldAt(index),
                        List.copyOf(samples.getOrDefault(index, Set.of()))))
                .toList();
    }
}
