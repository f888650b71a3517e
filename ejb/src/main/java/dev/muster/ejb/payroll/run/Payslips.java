package dev.muster.ejb.payroll.run;

import dev.muster.common.access.Roles;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.Payslip;
import dev.muster.common.payroll.PayslipSummary;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.access.Viewers;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Words;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Stateless
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class Payslips {
    @Inject
    private PayRunStore store;

    @Inject
    private PayslipRows rows;

    @Inject
    private Viewers viewers;

    @Inject
    private Caller caller;

    /** Everyone may read their own, once the run is finalised. */
    @RolesAllowed(Roles.USER)
    public Payslip get(long runId, String employee) {
        boolean readsAll = caller.hasAny(Roles.PAYROLL, Roles.AUDITOR);
        if (!readsAll && !viewers.current().is(employee)) {
            throw Refusal.forbidden("general.forbidden");
        }
        return store.find(runId)
                .filter(run -> run.is(PayRunStatus.FINALISED) || (readsAll && run.is(PayRunStatus.CALCULATED)))
                .flatMap(run -> rows.find(run, employee))
                .orElseThrow(() -> Refusal.notFound("payroll.noPayslip", employee));
    }

    /** @param search each of its words must begin a word of the number, name or department */
    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    public Page<PayslipSummary> list(long runId, @Nullable String search, Paging paging) {
        PayRun run = store.require(runId);
        boolean complete = run.is(PayRunStatus.CALCULATED) || run.is(PayRunStatus.FINALISED);
        List<PayslipSummary> all = complete ? rows.summaries(run) : List.of();
        List<String> prefixes = Words.of(search);
        return paging.slice(all.stream()
                .filter(payslip -> Words.allBegin(prefixes, payslip.employee(), payslip.name(), payslip.department()))
                .toList());
    }
}
