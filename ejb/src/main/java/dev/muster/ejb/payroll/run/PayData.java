package dev.muster.ejb.payroll.run;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.payroll.payslips.BankAccount;
import dev.muster.ejb.payroll.elements.ElementStore;
import dev.muster.ejb.payroll.elements.InputRows;
import dev.muster.ejb.platform.Sql;
import dev.muster.ejb.privacy.Erased;
import dev.muster.ejb.privacy.PersonalData;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/** Payslips keep their amounts, and lose the name and the bank account. */
@ApplicationScoped
class PayData implements PersonalData {
    @Inject
    private PayRunStore store;

    @Inject
    private PayslipRows payslips;

    @Inject
    private FindingRows findings;

    @Inject
    private InputRows inputs;

    @Inject
    private ElementStore elements;

    @Inject
    private Sql sql;

    @Override
    public List<Holding> about(String employee) {
        return List.of(
                new Holding(
                        "payslips",
                        Roles.PAYROLL,
                        store.finalised().stream()
                                .flatMap(run -> payslips.find(run, List.of(employee)).values().stream())
                                .toList()),
                new Holding("payInputs", Roles.PAYROLL, inputs.of(employee)),
                new Holding(
                        "payAssignments",
                        Roles.PAYROLL,
                        elements.assignments().stream()
                                .filter(any -> employee.equals(any.employee()))
                                .toList()));
    }

    @Override
    public void erase(Erased person) {
        store.choices().stream().flatMap(group -> store.of(group).stream()).forEach(run -> {
            sql.update(
                    "UPDATE payslip SET name = ?, account = ? WHERE calculation = ? AND employee = ?",
                    Erased.NAME,
                    PayslipJson.of(BankAccount.NONE),
                    run.calculation(),
                    person.number());
            findings.rename(run, person.number(), Erased.NAME);
        });
        sql.update("UPDATE pay_input SET note = NULL WHERE employee = ?", person.number());
        sql.update(
                "UPDATE audit_entry SET old_value = NULL, new_value = NULL WHERE action = ? AND subject = ?",
                AuditAction.PAY_INPUTS_CHANGED,
                person.number());
        sql.update("DELETE FROM payslip_bundle");
    }
}
