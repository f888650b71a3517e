package dev.muster.ejb.payroll.payment;

import static java.util.Objects.requireNonNull;

import dev.muster.common.access.Roles;
import dev.muster.common.exports.SheetFormat;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payment.BankFormat;
import dev.muster.common.payroll.payment.Payer;
import dev.muster.common.payroll.payslips.BankAccount;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.exports.Sheet;
import dev.muster.ejb.payroll.run.RunPayslips;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A finalised run's net pay, for the bank. The file is the same each time, so that a bank can see a duplicate. */
@Stateless
@RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class BankFiles {
    private static final int MOST_NAMED = 1000;

    @Inject
    private RunPayslips payslips;

    @Inject
    private PinnedPayers payers;

    @Inject
    private AuditTrail audit;

    /** @param omitUnpayable whether to leave out those whose account does not suit the format, instead of refusing */
    public void write(long runId, BankFormat format, boolean omitUnpayable, OutputStream out) {
        PayRunView run = payslips.finalised(runId);
        requirePayable(run, format);
        Map<Boolean, List<Transfer>> fitting = Transfer.of(payslips.of(runId)).stream()
                .collect(Collectors.partitioningBy(transfer -> transfer.fits(format)));
        List<Transfer> transfers = requireNonNull(fitting.get(true));
        List<Transfer> unpayable = requireNonNull(fitting.get(false));
        if (!unpayable.isEmpty() && !omitUnpayable) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    unpayable.stream()
                            .limit(MOST_NAMED)
                            .map(left -> Problem.of(
                                            "payroll.unpayable",
                                            left.name(),
                                            left.employee(),
                                            left.amount(),
                                            unpayable.size())
                                    .in("omitUnpayable"))
                            .toList());
        }
        if (transfers.isEmpty() && format != BankFormat.CSV) {
            throw Refusal.conflict("payroll.nothingToPay");
        }
        Payer payer = format == BankFormat.CSV ? null : payers.of(run, format);
        audit.recordExport("bank file of run " + runId + ", " + format + ", leaving out " + unpayable.size());
        if (payer == null) {
            writeSheet(run, transfers, out);
        } else if (format == BankFormat.NACHA) {
            new NachaFile(run, payer, transfers).write(out);
        } else {
            SepaFile.write(format, run, payer, transfers, out);
        }
    }

    private static void requirePayable(PayRunView run, BankFormat format) {
        if (run.reverses() != null || run.reversedBy() != null) {
            throw Refusal.conflict("payroll.reversedNotPaid");
        }
        String currency = format == BankFormat.CSV ? run.currency() : format == BankFormat.NACHA ? "USD" : "EUR";
        if (!run.currency().equals(currency)) {
            throw Refusal.invalid("format", "payroll.formatCurrency", currency, run.currency());
        }
    }

    private static void writeSheet(PayRunView run, List<Transfer> transfers, OutputStream out) {
        Sheet.write(
                SheetFormat.CSV,
                out,
                List.of(
                        "Employee number",
                        "Name",
                        "Amount",
                        "Currency",
                        "Pay date",
                        "IBAN",
                        "BIC",
                        "Sort code",
                        "Routing number",
                        "Account number",
                        "Note"),
                sheet -> transfers.forEach(transfer -> {
                    BankAccount account = transfer.account();
                    sheet.row(
                            transfer.employee(),
                            transfer.name(),
                            transfer.amount(),
                            run.currency(),
                            run.payDate(),
                            account.iban(),
                            account.bic(),
                            account.sortCode(),
                            account.routingNumber(),
                            account.accountNumber(),
                            account.usable() ? null : "No bank details");
                }));
    }
}
