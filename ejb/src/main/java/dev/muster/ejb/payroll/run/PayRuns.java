package dev.muster.ejb.payroll.run;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.jobs.JobKind;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayLine;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunStarted;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.jobs.JobBoard;
import dev.muster.ejb.payroll.calculation.PayPeriod;
import dev.muster.ejb.payroll.calculation.SalaryCalculation;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Scalars;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes a pay run from its start to being finalised. */
@Stateless
@RolesAllowed(Roles.PAYROLL)
public class PayRuns {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private PayRunStore store;

    @Inject
    private PayslipRows rows;

    @Inject
    private History history;

    @Inject
    private JobBoard jobs;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    public PayRunStarted start(PayRunRequest request) {
        Register register = history.lock();
        PayGroup group = store.group(request.payGroup())
                .orElseThrow(() -> Refusal.invalid("payGroup", "payroll.unknownGroup", request.payGroup()));
        PayPeriod period = PayPeriod.monthOf(Scalars.inRange("periodStart", request.periodStart()));
        if (!period.start().equals(request.periodStart())) {
            throw Refusal.invalid("periodStart", "payroll.periodStart", request.periodStart(), period.start());
        }
        requireNext(period, group);
        var run = new PayRun(
                group, period, Scalars.inRange("payDate", Objects.requireNonNullElse(request.payDate(), period.end())));
        entities.persist(run);
        entities.flush();
        return calculate(run, register, AuditAction.PAY_RUN_STARTED);
    }

    public PayRunStarted recalculate(long id) {
        Register register = history.lock();
        PayRun run = store.require(id);
        run.requireOpen();
        return calculate(run, register, AuditAction.PAY_RUN_RECALCULATED);
    }

    public void discard(long id) {
        history.lock();
        PayRun run = store.require(id);
        run.requireOpen();
        audit.record(AuditEvent.of(AuditAction.PAY_RUN_DISCARDED, id).changing(heading(run), null));
        rows.delete(run.calculation());
        entities.remove(run);
    }

    /** Pays out a calculated run. From here on its payslips never change. Repeating it does no harm. */
    public PayRunView finalise(long id) {
        Register register = history.lock();
        PayRun run = store.require(id);
        if (!run.is(PayRunStatus.FINALISED)) {
            requireReady(run, register);
            run.finalise(caller.name(), clock.instant());
            audit.record(AuditEvent.of(AuditAction.PAY_RUN_FINALISED, id).changing(null, heading(run)));
        }
        return get(id);
    }

    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    public PayRunView get(long id) {
        PayRun run = store.require(id);
        return run.is(PayRunStatus.CALCULATING)
                ? heading(run)
                : run.view(rows.notices(run, false), rows.notices(run, true));
    }

    /** The latest first, without their notices. */
    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    public Page<PayRunView> list(@Nullable String payGroup, Paging paging) {
        List<PayRun> runs = entities.createQuery("SELECT r FROM PayRun r ORDER BY r.id DESC", PayRun.class)
                .getResultList();
        return paging.slice(runs.stream()
                        .filter(run -> payGroup == null || payGroup.equals(run.payGroup()))
                        .toList())
                .map(PayRuns::heading);
    }

    private PayRunStarted calculate(PayRun run, Register register, AuditAction action) {
        var state = new PayRunJob.State(run.id(), UUID.randomUUID().toString(), register.revision(), run.calculation());
        long job =
                jobs.start(JobKind.PAY_RUN, run.payGroup() + " " + run.period().start(), state);
        run.calculating(state, job, caller.name());
        audit.record(AuditEvent.of(action, run.id()).changing(null, heading(run)));
        return new PayRunStarted(run.id(), job);
    }

    private void requireNext(PayPeriod period, PayGroup group) {
        List<PayRun> runs = store.of(group.code());
        if (runs.stream().anyMatch(run -> run.period().equals(period))) {
            throw Refusal.conflict("payroll.periodTaken", group.code(), period.start());
        }
        if (!runs.isEmpty()) {
            PayRun last = runs.get(runs.size() - 1);
            if (!last.is(PayRunStatus.FINALISED)) {
                throw Refusal.conflict("payroll.previousOpen", last.period().start());
            }
            if (!last.period().end().plusDays(1).equals(period.start())) {
                throw Refusal.conflict(
                        "payroll.gap", group.code(), last.period().end().plusDays(1));
            }
        }
    }

    private void requireReady(PayRun run, Register now) {
        if (!run.is(PayRunStatus.CALCULATED)) {
            throw Refusal.conflict("payroll.notCalculated");
        }
        Timelines then = history.at(run.revision()).people();
        Frequency frequency = store.group(run.payGroup()).orElseThrow().frequency();
        Function<Timeline, Optional<BigDecimal>> pay =
                person -> SalaryCalculation.of(person, run.payGroup(), frequency, run.period(), run.currency())
                        .line()
                        .map(PayLine::amount);
        now.people()
                .changedSince(run.revision())
                .filter(person -> !pay.apply(person).equals(pay.apply(then.of(person.subject()))))
                .findFirst()
                .ifPresent(person -> {
                    throw Refusal.conflict(
                            "payroll.stale", person.nameOn(run.period().end()));
                });
        List<Problem> blocked = rows.notices(run, true).stream()
                .map(notice -> Problem.of("payroll.blocked", notice.name(), notice.employee()))
                .toList();
        if (!blocked.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, blocked);
        }
    }

    private static PayRunView heading(PayRun run) {
        return run.view(List.of(), List.of());
    }
}
