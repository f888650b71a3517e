package dev.muster.ejb.payroll.elements;

import dev.muster.common.payroll.elements.PayInput;
import dev.muster.common.payroll.elements.PayInputRequest;
import dev.muster.common.payroll.payslips.PayLine;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The stored inputs. One that is pending has {@code paid_by} 0, so that an index finds it. */
@ApplicationScoped
public class InputRows {
    private static final String SELECT =
            "SELECT id, employee, element, amount, quantity, due_on, opening, note, batch, paid_by FROM pay_input";

    @Inject
    private Sql sql;

    public List<PayInput> pending() {
        return sql.list(SELECT + " WHERE paid_by = 0 ORDER BY paid_by, id", InputRows::read);
    }

    public List<PayInput> of(String employee) {
        return sql.list(SELECT + " WHERE employee = ? ORDER BY id", InputRows::read, employee);
    }

    /** Says whether all of them were still pending. The database decides, so none is ever paid twice. */
    public boolean markPaid(List<Long> ids, long run) {
        return ids.size()
                == sql.batch("UPDATE pay_input SET paid_by = ? WHERE id = ? AND paid_by = 0", ids, (row, id) -> {
                    row.setLong(1, run);
                    row.setLong(2, id);
                });
    }

    /** Opening balances stay counted, because a reversal only takes back what was paid. */
    public void release(long run) {
        sql.update("UPDATE pay_input SET paid_by = 0 WHERE paid_by = ? AND opening = FALSE", run);
    }

    public List<PayInput> hoursPaidBy(long run) {
        return sql.list(SELECT + " WHERE paid_by = ? AND element = ?", InputRows::read, run, PayLine.HOURS);
    }

    Optional<PayInput> find(long id) {
        return sql.first(SELECT + " WHERE id = ?", InputRows::read, id);
    }

    /** Only under the lock of the register. Gives the first id. */
    long insert(List<PayInputRequest> inputs, long batch) {
        // The batch is in the id, so that the id of a removed input is never used again.
        long first = batch * 1_000_000;
        sql.batch(
                "INSERT INTO pay_input (id, employee, element, amount, quantity, due_on, opening, note, batch, paid_by) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 0)",
                IntStream.range(0, inputs.size()).boxed().toList(),
                (row, i) -> {
                    PayInputRequest input = inputs.get(i);
                    row.setLong(1, first + i);
                    row.setString(2, input.employee());
                    row.setString(3, input.element());
                    row.setBigDecimal(4, input.amount());
                    row.setBigDecimal(5, input.quantity());
                    row.setDate(6, java.sql.Date.valueOf(input.date()));
                    row.setBoolean(7, input.opening());
                    row.setString(8, input.note());
                    row.setLong(9, batch);
                });
        return first;
    }

    void delete(List<PayInput> inputs) {
        sql.batch("DELETE FROM pay_input WHERE id = ?", inputs, (row, input) -> row.setLong(1, input.id()));
    }

    private static PayInput read(ResultSet row) throws SQLException {
        BigDecimal amount = Sql.unpadded(row.getBigDecimal(4));
        return new PayInput(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                amount == null ? null : amount.setScale(Math.max(2, amount.scale()), RoundingMode.UNNECESSARY),
                Sql.unpadded(row.getBigDecimal(5)),
                Sql.date(row, 6),
                row.getBoolean(7),
                row.getString(8),
                row.getLong(9),
                row.getLong(10) == 0 ? null : row.getLong(10));
    }
}
