package dev.muster.ejb.payroll.run;

import dev.muster.common.access.Channel;
import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.payroll.calculation.PayPeriod;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Origin;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RunAs;
import jakarta.ejb.DependsOn;
import jakarta.ejb.Schedule;
import jakarta.ejb.SessionContext;
import jakarta.ejb.Singleton;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Set;

/** Starts the calculation of a live group's next run when its day has come. It never finalises. */
@Singleton
@DependsOn("Schema")
@PermitAll
@RunAs(Roles.USER)
public class PaySchedule {
    private static final Logger LOG = System.getLogger(PaySchedule.class.getName());
    private static final Identity SCHEDULE =
            new Identity("muster:schedule", Set.of(Roles.USER, Roles.PAYROLL), null, false, 0);

    @Resource
    private SessionContext context;

    @Inject
    private PayGroups groups;

    @Inject
    private PayRuns runs;

    @Inject
    private PayRunStore store;

    @Inject
    private Locks locks;

    @Inject
    private Sql sql;

    @Inject
    private Clock clock;

    @Schedule(minute = "*/10", hour = "*", persistent = false)
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    @SuppressWarnings("try") // The scope is there to be closed.
    public void startDueRuns() {
        try (Origin.Scope scope = Origin.enterFor(SCHEDULE, Channel.SYSTEM)) {
            for (PayGroupView group : groups.list()) {
                LocalDate start = group.nextPeriodStart();
                Integer ahead = group.calculateDaysAhead();
                if (start != null
                        && ahead != null
                        && !PayPeriod.containing(start, group.frequency(), start)
                                .end()
                                .minusDays(ahead)
                                .isAfter(LocalDate.now(clock))) {
                    tryToStart(group.code(), start);
                }
            }
        }
    }

    /** Once for each period, so that a run which somebody discards stays discarded. */
    public void startOnce(String payGroup, LocalDate periodStart) {
        locks.take(Locks.Name.REGISTER);
        boolean ready = store.lastRegular(payGroup)
                .filter(last ->
                        last.is(PayRunStatus.FINALISED) && last.period().end().isBefore(periodStart))
                .isPresent();
        if (ready
                && sql.number(
                                "SELECT COUNT(*) FROM scheduled_run WHERE pay_group = ? AND period_start = ?",
                                payGroup,
                                periodStart)
                        == 0) {
            sql.update("INSERT INTO scheduled_run (pay_group, period_start) VALUES (?, ?)", payGroup, periodStart);
            runs.start(PayRunRequest.regular(payGroup, periodStart));
        }
    }

    private void tryToStart(String payGroup, LocalDate periodStart) {
        try {
            context.getBusinessObject(PaySchedule.class).startOnce(payGroup, periodStart);
        } catch (Refusal refusal) {
            LOG.log(Level.WARNING, "The scheduled run of {0} was refused: {1}", payGroup, refusal.getMessage());
        }
    }
}
