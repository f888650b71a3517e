package dev.muster.ejb.payroll.payment;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.exports.SheetFormat;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payment.Journal;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.exports.Sheet;
import dev.muster.ejb.payroll.elements.ElementStore;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.payroll.run.RunPayslips;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@Stateless
@RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Journals {
    @Inject
    private RunPayslips payslips;

    @Inject
    private PayGroups groups;

    @Inject
    private ElementStore elements;

    @Inject
    private AuditTrail audit;

    /** An account is the pay group's, or else the element's, or else the element's code. */
    public Journal of(long runId) {
        PayRunView run = payslips.calculated(runId);
        Map<String, String> accounts = new HashMap<>();
        elements.all()
                .forEach(element -> accounts.put(
                        element.code(),
                        requireNonNullElse(element.nearest(run.periodEnd()).account(), element.code())));
        groups.get(run.payGroup()).accounts().forEach(chosen -> accounts.put(chosen.key(), chosen.account()));
        var bookings = new Bookings(key -> accounts.getOrDefault(key, key));
        payslips.of(runId).forEach(bookings::add);
        return new Journal(run.currency(), run.payDate(), bookings.lines());
    }

    public void export(long runId, SheetFormat format, OutputStream out) {
        Journal journal = of(runId);
        audit.recordExport("journal of run " + runId);
        Sheet.write(
                format,
                out,
                List.of("Date", "Account", "Department", "Debit", "Credit", "Currency"),
                sheet -> journal.lines()
                        .forEach(line -> sheet.row(
                                journal.date(),
                                line.account(),
                                line.department(),
                                line.debit(),
                                line.credit(),
                                journal.currency())));
    }
}
