package dev.muster.ejb.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.imports.ImportPreview;
import dev.muster.common.imports.ImportResult;
import dev.muster.common.imports.RowOutcome;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.Employee;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.changes.Proposal;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.imports.roster.Findings;
import dev.muster.ejb.imports.roster.Roster;
import dev.muster.ejb.imports.table.Table;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * What importing a file comes to.
 *
 * @param rows those that can be taken
 */
record ImportPlan(
        Table table, Roster roster, List<RowChanges> rows, Proposal proposal, Findings findings, boolean skipInvalid) {
    private static final int ROWS_SHOWN = 100;
    private static final int PROBLEMS_SHOWN = 1000;

    /** What stands in the way of the import. */
    List<Problem> errors() {
        return Stream.concat(findings.fatal().stream(), skipInvalid ? Stream.empty() : rejections())
                .toList();
    }

    ImportResult result() {
        int created = count(RowOutcome.Kind.CREATED);
        int updated = count(RowOutcome.Kind.UPDATED);
        int unchanged = count(RowOutcome.Kind.UNCHANGED);
        List<Problem> warnings = Stream.concat(
                        findings.warnings().stream().map(this::withColumn), skipInvalid ? rejections() : Stream.empty())
                .sorted(Comparator.comparing(problem -> requireNonNullElse(problem.row(), 0)))
                .toList();
        return new ImportResult(
                created,
                updated,
                unchanged,
                roster.dataRows() - created - updated - unchanged,
                null,
                null,
                first(warnings));
    }

    /** @param view shows someone on a day as the caller may see them */
    ImportPreview preview(BiFunction<Stretch, LocalDate, Employee> view) {
        ImportResult result = result();
        Timelines after = proposal.after().people();
        return new ImportPreview(
                result.created(),
                result.updated(),
                result.unchanged(),
                result.skipped(),
                findings.rejected().size(),
                roster.described(),
                rows.stream()
                        .limit(ROWS_SHOWN)
                        .map(row -> view.apply(
                                requireNonNull(
                                        after.of(row.candidate().number()).nearest(row.day())),
                                row.day()))
                        .toList(),
                rows.stream()
                        .filter(row -> row.kind() == RowOutcome.Kind.UPDATED)
                        .limit(ROWS_SHOWN)
                        .map(row -> new RowOutcome(
                                row.candidate().row(),
                                row.kind(),
                                row.candidate().number(),
                                row.candidate().person().nameOn(row.day()),
                                List.copyOf(row.differences())))
                        .toList(),
                proposal.changes().stream()
                        .map(NumberedChange::change)
                        .filter(change -> change.aboutDepartment()
                                && !proposal.before().subjectOf(change).exists())
                        .map(change -> requireNonNull(change.set().text(DepartmentField.NAME)))
                        .limit(ROWS_SHOWN)
                        .toList(),
                first(errors()),
                result.warnings(),
                table.sheets(),
                table.readAs());
    }

    /** Names the column in the message, since a user knows it by its heading and not by its field. */
    Problem withColumn(Problem problem) {
        String field = problem.field();
        return field == null || problem.row() == null || problem.code().equals("imports.readAsThousands")
                ? problem
                : roster.columns().headerOf(field).map(problem::inColumn).orElse(problem);
    }

    private Stream<Problem> rejections() {
        return findings.rejected().values().stream().flatMap(List::stream).map(this::withColumn);
    }

    private int count(RowOutcome.Kind kind) {
        return (int) rows.stream().filter(row -> row.kind() == kind).count();
    }

    private static List<Problem> first(List<Problem> problems) {
        return problems.size() <= PROBLEMS_SHOWN
                ? problems
                : Stream.concat(
                                problems.stream().limit(PROBLEMS_SHOWN),
                                Stream.of(Problem.of("jobs.moreErrors", problems.size() - PROBLEMS_SHOWN)))
                        .toList();
    }
}
