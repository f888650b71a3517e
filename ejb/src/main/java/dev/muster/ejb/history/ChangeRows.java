package dev.muster.ejb.history;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.platform.FieldValuesJson;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonString;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The stored changes. They stay invisible until {@link History} publishes their set. */
@ApplicationScoped
public class ChangeRows {
    /** Few distinct values stand for many people in these fields, so each is kept once. */
    private static final Set<String> REPEATING = Set.of(
            "firstName",
            "lastName",
            "title",
            "department",
            "manager",
            "location",
            "salaryPer",
            "payGroup",
            "bic",
            "tax.code",
            "tax.niLetter",
            "holidayCalendar");

    @Inject
    private Sql sql;

    /** @param firstOrdinal the number of the set's changes that come before these */
    public void insert(long changeSet, int firstOrdinal, List<NumberedChange> changes) {
        sql.batch(
                "INSERT INTO dated_change (change_set, ordinal, source_row, kind, subject, effective, fields)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?)",
                IntStream.range(0, changes.size()).boxed().toList(),
                (row, i) -> {
                    Change change = changes.get(i).change();
                    row.setLong(1, changeSet);
                    row.setInt(2, firstOrdinal + i);
                    row.setInt(3, changes.get(i).row());
                    row.setString(4, change.type().name());
                    row.setString(5, change.subject());
                    row.setDate(6, java.sql.Date.valueOf(change.effective()));
                    row.setString(7, Json.generate(json -> FieldValuesJson.write(change.set(), json)));
                });
    }

    public List<NumberedChange> of(long changeSet) {
        return between(changeSet, 0, Integer.MAX_VALUE);
    }

    /** @param end exclusive */
    public List<NumberedChange> between(long changeSet, int start, int end) {
        return sql.list(
                sql.withoutLocks("SELECT source_row, kind, subject, effective, fields FROM dated_change"
                        + " WHERE change_set = ? AND ordinal >= ? AND ordinal < ? ORDER BY change_set, ordinal"),
                row -> new NumberedChange(
                        row.getInt(1),
                        Change.of(
                                ChangeType.valueOf(row.getString(2)),
                                row.getString(3),
                                Sql.date(row, 4),
                                fields(row.getString(5)))),
                changeSet,
                start,
                end);
    }

    /** The numbers that sets which wait for approval would give to new hires. */
    public List<String> hiresAwaitingApproval() {
        return sql
                .list(
                        sql.withoutLocks("SELECT id FROM change_set WHERE status = 'AWAITING_APPROVAL'"),
                        row -> row.getLong(1))
                .stream()
                .flatMap(id -> sql
                        .list(
                                sql.withoutLocks(
                                        "SELECT subject FROM dated_change WHERE change_set = ? AND kind = 'HIRE'"),
                                row -> row.getString(1),
                                id)
                        .stream())
                .toList();
    }
    /** Visits the kind and the employee of each of a set's changes. */
    public void eachPerson(long changeSet, BiConsumer<ChangeType, String> visitor) {
        sql.each(
                sql.withoutLocks(
                        "SELECT kind, subject FROM dated_change WHERE change_set = ? AND kind <> 'DEPARTMENT'"),
                row -> visitor.accept(ChangeType.valueOf(row.getString(1)), row.getString(2)),
                changeSet);
    }

    /** The fields of every stored change about a person, also of sets that wait or were rejected. */
    public List<FieldValues> everSetFor(String employee) {
        return sql.list(
                sql.withoutLocks("SELECT fields FROM dated_change WHERE subject = ? AND kind <> 'DEPARTMENT'"),
                row -> fields(row.getString(1)),
                employee);
    }

    /** The one exception to appending, for an erasure. Gives the sets that it touched. */
    Set<Long> rewrite(String employee, UnaryOperator<FieldValues> erasure) {
        record Stored(long changeSet, int ordinal, FieldValues fields) {}

        List<Stored> stored = sql.list(
                sql.withoutLocks(
                        "SELECT change_set, ordinal, fields FROM dated_change WHERE subject = ? AND kind <> 'DEPARTMENT'"),
                row -> new Stored(row.getLong(1), row.getInt(2), fields(row.getString(3))),
                employee);
        sql.batch("UPDATE dated_change SET fields = ? WHERE change_set = ? AND ordinal = ?", stored, (row, change) -> {
            row.setString(1, Json.generate(json -> FieldValuesJson.write(erasure.apply(change.fields()), json)));
            row.setLong(2, change.changeSet());
            row.setInt(3, change.ordinal());
        });
        return stored.stream().map(Stored::changeSet).collect(Collectors.toSet());
    }
    /** Only for a set that was never published. */
    public void delete(long changeSet) {
        sql.update("DELETE FROM dated_change WHERE change_set = ?", changeSet);
    }

    private static FieldValues fields(String json) {
        FieldValues.Builder values = FieldValues.builder();
        Json.tree(json).asJsonObject().forEach((key, value) -> {
            String text = value instanceof JsonString string ? string.getString() : null;
            values.set(key.intern(), text != null && REPEATING.contains(key) ? text.intern() : text);
        });
        return values.build();
    }
}
