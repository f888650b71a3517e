package dev.muster.ejb.payroll.payment;

import dev.muster.common.access.Roles;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.payroll.payment.BankFormat;
import dev.muster.common.payroll.payment.Payer;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

/**
 * Keeps the payer that a bank file first named, so that a later change of the group's leaves the file the same.
 */
@Stateless
@RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
public class PinnedPayers {
    @Inject
    private PayGroups groups;

    @Inject
    private Locks locks;

    @Inject
    private Sql sql;

    public Payer of(PayRunView run, BankFormat format) {
        locks.take(Locks.Name.REGISTER);
        return sql.first(
                        "SELECT payer FROM bank_file WHERE run = ? AND format = ?",
                        row -> Json.read(row.getString(1), Payer.class),
                        run.id(),
                        format)
                .orElseGet(() -> pin(run, format));
    }

    private Payer pin(PayRunView run, BankFormat format) {
        Payer payer = groups.get(run.payGroup()).payer();
        boolean nacha = format == BankFormat.NACHA;
        if (payer == null
                || (nacha ? payer.routingNumber() == null || payer.companyId() == null : payer.iban() == null)) {
            throw Refusal.conflict(nacha ? "payroll.noNachaPayer" : "payroll.noSepaPayer", run.payGroup());
        }
        sql.update("INSERT INTO bank_file (run, format, payer) VALUES (?, ?, ?)", run.id(), format, Json.write(payer));
        return payer;
    }
}
