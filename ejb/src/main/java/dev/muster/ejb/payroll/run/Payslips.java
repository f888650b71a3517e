package dev.muster.ejb.payroll.run;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.payroll.payslips.PayslipSummary;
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
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

@Stateless
@RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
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
        boolean readsAll = requireAccessTo(employee);
        return store.find(runId)
                .filter(run -> run.is(PayRunStatus.FINALISED) || (readsAll && run.is(PayRunStatus.CALCULATED)))
                .map(run -> rows.find(run, List.of(employee)).get(employee))
                .orElseThrow(() -> Refusal.notFound("payroll.noPayslip", employee));
    }

    /** Someone's final payslips, the latest first. */
    @RolesAllowed(Roles.USER)
    public Page<Payslip> ofEmployee(String employee, Paging paging) {
        requireAccessTo(employee);
        return paging.slice(store.finalised().stream()
                .flatMap(run -> rows.find(run, List.of(employee)).values().stream())
                .toList());
    }

    /** @param search each of its words must begin a word of the number, name or department */
    public Page<PayslipSummary> list(long runId, @Nullable String search, Paging paging) {
        PayRun run = store.require(runId);
        List<String> prefixes = Words.of(search);
        if (run.heading().payslips() == 0) {
            return paging.slice(List.of());
        }
        Function<String, Stream<PayslipSummary>> after = number -> rows.summaries(run, number)
                .filter(payslip -> Words.allBegin(prefixes, payslip.employee(), payslip.name(), payslip.department()));
        return paging.page(
                prefixes.isEmpty() ? run.heading().payslips() : after.apply("").count(),
                after.apply(requireNonNullElse(paging.cursor(), ""))
                        .limit(paging.limit() + 1L)
                        .toList(),
                PayslipSummary::employee);
    }

    private boolean requireAccessTo(String employee) {
        boolean readsAll = caller.hasAny(Roles.PAYROLL, Roles.AUDITOR);
        if (!readsAll && !viewers.current().is(employee)) {
            throw Refusal.forbidden("general.forbidden");
        }
        return readsAll;
    }
}
