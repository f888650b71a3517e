package dev.muster.ejb.payroll.run;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.jobs.JobKind;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.PayNotice;
import dev.muster.common.payroll.PayRunKind;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunReview;
import dev.muster.common.payroll.PayRunStarted;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.jobs.JobBoard;
import dev.muster.ejb.payroll.calculation.CountryPack;
import dev.muster.ejb.payroll.calculation.PayPeriod;
import dev.muster.ejb.payroll.tax.Countries;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Scalars;
import dev.muster.ejb.settings.Settings;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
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
    private PayslipRows payslips;

    @Inject
    private FindingRows findings;

    @Inject
    private Finalisation finalisation;

    @Inject
    private Countries countries;

    @Inject
    private History history;

    @Inject
    private Locks locks;

    @Inject
    private JobBoard jobs;

    @Inject
    private Settings settings;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    @Inject
    private Event<RunFinalised> finalised;

    public PayRunStarted start(PayRunRequest request) {
        history.lock();
        PayGroupView group = store.group(request.payGroup())
                .orElseThrow(() -> Refusal.invalid("payGroup", "payroll.unknownGroup", request.payGroup()));
        PayRunKind kind = requireNonNullElse(request.kind(), PayRunKind.REGULAR);
        if (kind == PayRunKind.REVERSAL) {
            throw Refusal.invalid("kind", "general.choice", kind, "REGULAR, OFF_CYCLE, CORRECTION");
        }
        if (kind != PayRunKind.REGULAR) {
            LocalDate payDate = required("payDate", request.payDate());
            return open(group, kind, new PayPeriod(payDate, payDate), payDate, null);
        }
        PayPeriod period = nextPeriod(group, required("periodStart", request.periodStart()));
        return open(
                group,
                kind,
                period,
                Scalars.inRange("payDate", requireNonNullElse(request.payDate(), period.end())),
                null);
    }

    /** Starts the run that takes a finalised one back. What that paid is then owed again, to the next run. */
    public PayRunStarted reverse(long id) {
        history.lock();
        PayRun run = store.require(id);
        finalisation.requireReversible(run);
        if (store.of(run.payGroup()).stream()
                .anyMatch(other -> Objects.equals(other.heading().reverses(), id))) {
            throw Refusal.conflict("payroll.reversalOpen");
        }
        return open(
                store.group(run.payGroup()).orElseThrow(),
                PayRunKind.REVERSAL,
                run.period(),
                run.heading().payDate(),
                id);
    }

    public PayRunStarted recalculate(long id) {
        return calculate(lockOpen(id), AuditAction.PAY_RUN_RECALCULATED);
    }

    /** Leaves someone out of the run, or takes them back in, and recalculates. A later run pays what they miss. */
    public PayRunStarted defer(long id, String employee, boolean deferred) {
        PayRun run = lockOpen(id);
        if (history.current().people().of(employee).revision() == 0) {
            throw Refusal.notFound("people.unknown", employee);
        }
        run.defer(employee, deferred);
        audit.record(AuditEvent.of(AuditAction.PAY_DEFERRAL_CHANGED, id).because((deferred ? "+" : "-") + employee));
        return calculate(run, AuditAction.PAY_RUN_RECALCULATED);
    }

    public void discard(long id) {
        PayRun run = lockOpen(id);
        audit.record(AuditEvent.of(AuditAction.PAY_RUN_DISCARDED, id).changing(run.heading(), null));
        payslips.delete(run.calculation());
        entities.remove(run);
    }

    /** Pays out a calculated run. From here on its payslips never change. Repeating it does no harm. */
    public PayRunView finalise(long id) {
        Register register = history.lock();
        PayRun run = store.require(id);
        if (!run.is(PayRunStatus.FINALISED)) {
            if (settings.view().fourEyes() && run.heading().calculatedBy().equals(caller.name())) {
                throw Refusal.forbidden("payroll.ownRun");
            }
            finalisation.requireReady(run, register);
            finalisation.settle(run);
            run.finalise(caller.name(), clock.instant(), locks.nextTurn(Locks.Name.REGISTER));
            finalised.fire(new RunFinalised(id));
            audit.record(AuditEvent.of(AuditAction.PAY_RUN_FINALISED, id).changing(null, run.heading()));
        }
        return get(id);
    }

    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    public PayRunView get(long id) {
        PayRun run = store.require(id);
        return run.is(PayRunStatus.CALCULATING)
                ? run.heading()
                : run.view(
                        findings.notices(run, PayNotice.Kind.WARNING).notices(),
                        findings.notices(run, PayNotice.Kind.ERROR).notices());
    }

    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    public PayRunReview review(long id) {
        PayRun run = store.require(id);
        PayRunView previous = store.of(run.payGroup()).stream()
                .filter(other ->
                        run.kind() == PayRunKind.REGULAR && other.kind() == PayRunKind.REGULAR && other.id() < id)
                .reduce((earlier, later) -> later)
                .map(PayRun::heading)
                .orElse(null);
        return new PayRunReview(
                previous,
                Arrays.stream(PayNotice.Kind.values())
                        .filter(kind -> !run.is(PayRunStatus.CALCULATING))
                        .map(kind -> findings.notices(run, kind))
                        .filter(finding -> finding.count() > 0)
                        .toList());
    }

    /** The latest first, without their notices. */
    @RolesAllowed({Roles.PAYROLL, Roles.AUDITOR})
    public Page<PayRunView> list(@Nullable String payGroup, Paging paging) {
        List<PayRun> runs = entities.createQuery("SELECT r FROM PayRun r ORDER BY r.id DESC", PayRun.class)
                .getResultList();
        return paging.slice(runs.stream()
                        .filter(run -> payGroup == null || payGroup.equals(run.payGroup()))
                        .toList())
                .map(PayRun::heading);
    }

    private PayRun lockOpen(long id) {
        history.lock();
        PayRun run = store.require(id);
        run.requireOpen();
        return run;
    }

    private PayRunStarted open(
            PayGroupView group, PayRunKind kind, PayPeriod period, LocalDate payDate, @Nullable Long reverses) {
        CountryPack country = countries.require(group.rules());
        // A tax year without rates is refused here, and not by a job that fails.
        countries.rulesFor(country, payDate);
        var run = new PayRun(group, country, kind, period, payDate, reverses);
        entities.persist(run);
        entities.flush();
        return calculate(run, AuditAction.PAY_RUN_STARTED);
    }

    private PayRunStarted calculate(PayRun run, AuditAction action) {
        var state = new PayRunJob.State(run.id(), UUID.randomUUID().toString(), run.calculation());
        long job =
                jobs.start(JobKind.PAY_RUN, run.payGroup() + " " + run.period().start(), state);
        run.calculating(
                state.calculation(),
                job,
                history.current().revision(),
                locks.nextTurn(Locks.Name.REGISTER),
                caller.name());
        audit.record(AuditEvent.of(action, run.id()).changing(null, run.heading()));
        return new PayRunStarted(run.id(), job);
    }

    /** A group's first regular run may be for any period, and the others follow without gaps. */
    private PayPeriod nextPeriod(PayGroupView group, LocalDate start) {
        PayPeriod period = PayPeriod.containing(start, group.frequency(), start);
        if (!period.start().equals(start)) {
            throw Refusal.invalid("periodStart", "payroll.periodStart", start, period.start());
        }
        if (store.of(group.code()).stream().anyMatch(run -> run.isRegularFor(start))) {
            throw Refusal.conflict("payroll.periodTaken", group.code(), start);
        }
        store.lastRegular(group.code()).ifPresent(last -> {
            if (!last.is(PayRunStatus.FINALISED)) {
                throw Refusal.conflict("payroll.previousOpen", last.period().start());
            }
            if (!last.period().end().plusDays(1).equals(start)) {
                throw Refusal.conflict(
                        "payroll.gap", group.code(), last.period().end().plusDays(1));
            }
        });
        return period;
    }

    private static LocalDate required(String field, @Nullable LocalDate day) {
        if (day == null) {
            throw Refusal.invalid(field, "general.required");
        }
        return Scalars.inRange(field, day);
    }
}
