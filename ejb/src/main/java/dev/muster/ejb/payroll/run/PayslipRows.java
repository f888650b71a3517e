package dev.muster.ejb.payroll.run;

import dev.muster.common.payroll.PayLine;
import dev.muster.common.payroll.PayNotice;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunTotals;
import dev.muster.common.payroll.Payslip;
import dev.muster.common.payroll.PayslipSummary;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Payslips and notices, stored under the calculation that made them. */
@ApplicationScoped
class PayslipRows {
    private static final int MOST_NOTICES_SHOWN = 500;

    @Inject
    private Sql sql;

    void insert(String calculation, List<Payslip> payslips, List<PayNotice> notices) {
        sql.batch(
                "INSERT INTO payslip (calculation, employee, name, department, gross, net, lines) VALUES (?, ?, ?, ?, ?, ?, ?)",
                payslips,
                (row, payslip) -> {
                    row.setString(1, calculation);
                    row.setString(2, payslip.employee());
                    row.setString(3, payslip.name());
                    row.setString(4, payslip.department());
                    row.setBigDecimal(5, payslip.gross());
                    row.setBigDecimal(6, payslip.net());
                    row.setString(7, Json.write(payslip.lines()));
                });
        sql.batch(
                "INSERT INTO pay_notice (calculation, blocking, employee, ordinal, notice) VALUES (?, ?, ?, ?, ?)",
                IntStream.range(0, notices.size()).boxed().toList(),
                (row, i) -> {
                    row.setString(1, calculation);
                    row.setBoolean(2, notices.get(i).blocking());
                    row.setString(3, notices.get(i).employee());
                    row.setInt(4, i);
                    row.setString(5, Json.write(notices.get(i)));
                });
    }

    PayRunTotals totals(PayRun run) {
        return sql.first(
                        "SELECT COUNT(*), COALESCE(SUM(gross), 0), COALESCE(SUM(net), 0) FROM payslip WHERE calculation = ?",
                        row -> new PayRunTotals(
                                row.getInt(1), run.money(row.getBigDecimal(2)), run.money(row.getBigDecimal(3))),
                        run.calculation())
                .orElseThrow();
    }

    Optional<Payslip> find(PayRun run, String employee) {
        return sql.first(
                "SELECT name, department, gross, net, lines FROM payslip WHERE calculation = ? AND employee = ?",
                row -> new Payslip(
                        run.id(),
                        run.is(PayRunStatus.FINALISED),
                        employee,
                        row.getString(1),
                        row.getString(2),
                        run.currency().getCurrencyCode(),
                        run.period().start(),
                        run.period().end(),
                        run.payDate(),
                        run.money(row.getBigDecimal(3)),
                        run.money(row.getBigDecimal(4)),
                        Json.readList(row.getString(5), PayLine.class)),
                run.calculation(),
                employee);
    }

    List<PayslipSummary> summaries(PayRun run) {
        return sql.list(
                "SELECT employee, name, department, gross, net FROM payslip WHERE calculation = ? ORDER BY calculation, employee",
                row -> new PayslipSummary(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        run.money(row.getBigDecimal(4)),
                        run.money(row.getBigDecimal(5))),
                run.calculation());
    }

    List<PayNotice> notices(PayRun run, boolean blocking) {
        return sql.list(
                "SELECT notice FROM pay_notice WHERE calculation = ? AND blocking = ?"
                        + " ORDER BY calculation, blocking, employee, ordinal FETCH FIRST " + MOST_NOTICES_SHOWN
                        + " ROWS ONLY",
                row -> Json.read(row.getString(1), PayNotice.class),
                run.calculation(),
                blocking);
    }

    void delete(String calculation) {
        sql.update("DELETE FROM payslip WHERE calculation = ?", calculation);
        sql.update("DELETE FROM pay_notice WHERE calculation = ?", calculation);
    }
}
