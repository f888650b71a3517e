package dev.muster.ejb.payroll.run;

import static java.util.Objects.requireNonNull;

import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunTotals;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.payroll.payslips.PayslipSummary;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Payslips, stored under the calculation that made them. They never change once it is complete, so no read locks
 * them.
 */
@ApplicationScoped
class PayslipRows {
    private static final String WHOLE =
            "SELECT employee, name, department, gross, net, account, balances, lines FROM payslip WHERE calculation = ?";
    private static final String IN_ORDER =
            " AND employee > ? ORDER BY calculation, employee FETCH FIRST 1000 ROWS ONLY";

    @Inject
    private Sql sql;

    void insert(String calculation, List<RunCalculation.Outcome> outcomes) {
        sql.batch(
                "INSERT INTO payslip (calculation, employee, name, department, account, gross, net, balances, lines) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                outcomes.stream().filter(outcome -> outcome.payslip() != null).toList(),
                (row, outcome) -> {
                    Payslip payslip = requireNonNull(outcome.payslip());
                    row.setString(1, calculation);
                    row.setString(2, payslip.employee());
                    row.setString(3, payslip.name());
                    row.setString(4, payslip.department());
                    row.setString(5, PayslipJson.of(payslip.account()));
                    row.setBigDecimal(6, payslip.gross());
                    row.setBigDecimal(7, payslip.net());
                    row.setString(
                            8, PayslipJson.of(new Balances(payslip.ytd(), payslip.debt(), outcome.regularGross())));
                    row.setString(9, PayslipJson.ofLines(payslip));
                });
    }

    PayRunTotals totals(PayRun run) {
        return sql.first(
                        sql.withoutLocks(
                                "SELECT COUNT(*), COALESCE(SUM(gross), 0), COALESCE(SUM(net), 0) FROM payslip WHERE calculation = ?"),
                        row -> new PayRunTotals(
                                row.getInt(1), run.money(row.getBigDecimal(2)), run.money(row.getBigDecimal(3))),
                        run.calculation())
                .orElseThrow();
    }

    List<String> employees(PayRun run) {
        return sql.list(
                sql.withoutLocks("SELECT employee FROM payslip WHERE calculation = ? ORDER BY calculation, employee"),
                row -> row.getString(1),
                run.calculation());
    }

    /** By employee; those without a payslip are left out. */
    Map<String, Payslip> find(PayRun run, Collection<String> employees) {
        Map<String, Payslip> found = new LinkedHashMap<>();
        PayRunView heading = run.heading();
        sql.eachOf(
                sql.withoutLocks(WHOLE + " AND employee = ?"),
                employees,
                row -> found.put(row.getString(1), payslip(run, heading, row)),
                run.calculation());
        return found;
    }

    Map<String, Balances> balances(PayRun run, Collection<String> employees) {
        Map<String, Balances> found = new HashMap<>();
        sql.eachOf(
                sql.withoutLocks("SELECT employee, balances FROM payslip WHERE calculation = ? AND employee = ?"),
                employees,
                row -> found.put(row.getString(1), PayslipJson.balances(row.getString(2))),
                run.calculation());
        return found;
    }

    /** By number, reading a part at a time. */
    Stream<Payslip> all(PayRun run) {
        PayRunView heading = run.heading();
        return inParts(WHOLE, run, "", row -> payslip(run, heading, row), Payslip::employee);
    }

    Stream<PayslipSummary> summaries(PayRun run, String after) {
        return inParts(
                "SELECT employee, name, department, gross, net FROM payslip WHERE calculation = ?",
                run,
                after,
                row -> new PayslipSummary(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        run.money(row.getBigDecimal(4)),
                        run.money(row.getBigDecimal(5))),
                PayslipSummary::employee);
    }

    void delete(String calculation) {
        sql.update("DELETE FROM payslip WHERE calculation = ?", calculation);
        sql.update("DELETE FROM pay_finding WHERE calculation = ?", calculation);
    }

    private <T> Stream<T> inParts(
            String select, PayRun run, String after, Sql.RowReader<T> reader, Function<T, String> employee) {
        Function<String, List<T>> part =
                from -> sql.list(sql.withoutLocks(select + IN_ORDER), reader, run.calculation(), from);
        return Stream.iterate(
                        part.apply(after),
                        rows -> !rows.isEmpty(),
                        rows -> part.apply(employee.apply(rows.get(rows.size() - 1))))
                .flatMap(List::stream);
    }

    private static Payslip payslip(PayRun run, PayRunView heading, ResultSet row) throws SQLException {
        Balances balances = PayslipJson.balances(row.getString(7));
        PayslipJson.Lines lines = PayslipJson.lines(row.getString(8));
        return new Payslip(
                run.id(),
                run.is(PayRunStatus.FINALISED),
                row.getString(1),
                row.getString(2),
                row.getString(3),
                heading.currency(),
                heading.periodStart(),
                heading.periodEnd(),
                heading.payDate(),
                run.money(row.getBigDecimal(4)),
                run.money(row.getBigDecimal(5)),
                lines.taxablePay(),
                lines.contributoryPay(),
                lines.all(),
                balances.yearToDate(),
                balances.debt(),
                PayslipJson.account(row.getString(6)));
    }
}
