package dev.muster.ejb.payroll.documents;

import dev.muster.common.access.Roles;
import dev.muster.common.exports.SheetFormat;
import dev.muster.common.payroll.payslips.ElementTotal;
import dev.muster.common.payroll.payslips.PayTotals;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.exports.Sheet;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.payroll.run.RunPayslips;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sheets with a row for each person and a column for each element. */
@Stateless
@RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class PayrollSheets {
    @Inject
    private RunPayslips payslips;

    @Inject
    private PayGroups groups;

    @Inject
    private AuditTrail audit;

    public void register(long run, SheetFormat format, OutputStream out) {
        payslips.calculated(run);
        audit.recordExport("payroll register of run " + run);
        write(() -> payslips.of(run), Payslip::totals, format, out);
    }

    /** Each person's figures for the tax year that begins in the given year, opening balances included. */
    public void yearSummary(String payGroup, int taxYear, SheetFormat format, OutputStream out) {
        groups.get(payGroup);
        audit.recordExport("year summary " + taxYear + " of " + payGroup);
        write(() -> payslips.lastOfYear(payGroup, taxYear), Payslip::ytd, format, out);
    }

    /** Reads the payslips twice, first for the columns, so that they are never all in memory. */
    private static void write(
            Supplier<Stream<Payslip>> source,
            Function<Payslip, PayTotals> figures,
            SheetFormat format,
            OutputStream out) {
        List<ElementTotal> columns = source.get()
                .map(figures)
                .reduce(PayTotals.NONE, PayTotals::plus)
                .elements();
        List<String> headings = Stream.concat(
                        Stream.of(
                                "Employee number",
                                "Name",
                                "Department",
                                "Currency",
                                "Gross",
                                "Taxable pay",
                                "Pay for contributions",
                                "Net",
                                "Debt"),
                        columns.stream().map(column -> column.label(Locale.ENGLISH)))
                .toList();
        Sheet.write(format, out, headings, sheet -> source.get().forEachOrdered(payslip -> {
            PayTotals totals = figures.apply(payslip);
            List<@Nullable Object> cells = new ArrayList<>(Arrays.<@Nullable Object>asList(
                    payslip.employee(),
                    payslip.name(),
                    payslip.department(),
                    payslip.currency(),
                    totals.gross(),
                    totals.taxablePay(),
                    totals.contributoryPay(),
                    totals.net(),
                    payslip.debt()));
            columns.forEach(column -> cells.add(totals.amountOf(column.element())));
            sheet.add(cells);
        }));
    }
}
