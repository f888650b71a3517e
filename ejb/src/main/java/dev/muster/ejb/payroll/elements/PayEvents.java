package dev.muster.ejb.payroll.elements;

import dev.muster.common.text.Sentence;
import dev.muster.ejb.payroll.calculation.BackPayCause;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notes each change that can affect pay and is not on the register. A run then knows whom to work out again: for
 * back pay, and to see whether it is still up to date.
 */
@ApplicationScoped
public class PayEvents {
    /**
     * @param employee null for everyone in the pay group
     * @param payGroup null for every group
     */
    public record Event(@Nullable String employee, @Nullable String payGroup, BackPayCause cause) {}

    @Inject
    private Locks locks;

    @Inject
    private Sql sql;

    public void affect(String employee, LocalDate from, Sentence cause) {
        record(List.of(new Event(employee, null, new BackPayCause(from, cause))));
    }

    public void affectEveryone(@Nullable String payGroup, LocalDate from, Sentence cause) {
        record(List.of(new Event(null, payGroup, new BackPayCause(from, cause))));
    }

    public void record(List<Event> events) {
        long turn = locks.nextTurn(Locks.Name.REGISTER);
        sql.batch(
                "INSERT INTO pay_event (turn, employee, pay_group, from_day, cause) VALUES (?, ?, ?, ?, ?)",
                events,
                (row, event) -> {
                    row.setLong(1, turn);
                    row.setString(2, event.employee());
                    row.setString(3, event.payGroup());
                    row.setDate(4, java.sql.Date.valueOf(event.cause().from()));
                    row.setString(5, Json.write(event.cause().description()));
                });
    }

    public List<Event> after(long turn, String payGroup) {
        return sql.list(
                "SELECT employee, pay_group, from_day, cause FROM pay_event WHERE turn > ? AND (pay_group IS NULL OR pay_group = ?) ORDER BY turn",
                row -> new Event(
                        row.getString(1),
                        row.getString(2),
                        new BackPayCause(Sql.date(row, 3), Json.read(row.getString(4), Sentence.class))),
                turn,
                payGroup);
    }
}
