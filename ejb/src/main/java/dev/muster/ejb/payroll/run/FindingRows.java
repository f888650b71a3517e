package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.PayNotice;
import dev.muster.common.payroll.PayRunReview;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a calculation found besides payslips, with a row for each chunk and kind, however many people it concerns.
 */
@ApplicationScoped
class FindingRows {
    private static final int MOST_NOTICES_SHOWN = 500;
    private static final String INPUTS = "INPUTS";

    @Inject
    private Sql sql;

    void insert(String calculation, String chunk, List<RunCalculation.Outcome> outcomes) {
        outcomes.stream()
                .flatMap(outcome -> outcome.notices().stream())
                .collect(Collectors.groupingBy(PayNotice::kind))
                .forEach((kind, notices) -> insert(calculation, kind.name(), chunk, notices));
        insert(
                calculation,
                INPUTS,
                chunk,
                outcomes.stream().flatMap(outcome -> outcome.inputs().stream()).toList());
    }

    PayRunReview.Finding notices(PayRun run, PayNotice.Kind kind) {
        int count = (int) sql.number(
                sql.withoutLocks("SELECT SUM(items) FROM pay_finding WHERE calculation = ? AND kind = ?"),
                run.calculation(),
                kind);
        return new PayRunReview.Finding(
                kind,
                count,
                items(run, kind.name(), PayNotice.class)
                        .limit(MOST_NOTICES_SHOWN)
                        .toList());
    }

    List<Long> inputsUsed(PayRun run) {
        return items(run, INPUTS, Long.class).toList();
    }

    void rename(PayRun run, String employee, String name) {
        record Stored(String kind, String chunk, String content) {}

        sql
                .list(
                        "SELECT kind, chunk, content FROM pay_finding WHERE calculation = ? AND kind <> ?",
                        row -> new Stored(row.getString(1), row.getString(2), row.getString(3)),
                        run.calculation(),
                        INPUTS)
                .stream()
                .filter(stored -> stored.content().contains('"' + employee + '"'))
                .forEach(stored -> sql.update(
                        "UPDATE pay_finding SET content = ? WHERE calculation = ? AND kind = ? AND chunk = ?",
                        Json.write(Json.readList(stored.content(), PayNotice.class).stream()
                                .map(notice -> notice.employee().equals(employee)
                                        ? new PayNotice(notice.kind(), employee, name, notice.message())
                                        : notice)
                                .toList()),
                        run.calculation(),
                        stored.kind(),
                        stored.chunk()));
    }

    private <T> Stream<T> items(PayRun run, String kind, Class<T> type) {
        return sql
                .list(
                        sql.withoutLocks(
                                "SELECT chunk FROM pay_finding WHERE calculation = ? AND kind = ? ORDER BY calculation, kind, chunk"),
                        row -> row.getString(1),
                        run.calculation(),
                        kind)
                .stream()
                .flatMap(chunk -> sql
                        .first(
                                sql.withoutLocks(
                                        "SELECT content FROM pay_finding WHERE calculation = ? AND kind = ? AND chunk = ?"),
                                row -> Json.readList(row.getString(1), type),
                                run.calculation(),
                                kind,
                                chunk)
                        .orElse(List.of())
                        .stream());
    }

    private void insert(String calculation, String kind, String chunk, List<?> items) {
        if (!items.isEmpty()) {
            sql.update(
                    "INSERT INTO pay_finding (calculation, kind, chunk, items, content) VALUES (?, ?, ?, ?, ?)",
                    calculation,
                    kind,
                    chunk,
                    items.size(),
                    Json.write(items));
        }
    }
}
