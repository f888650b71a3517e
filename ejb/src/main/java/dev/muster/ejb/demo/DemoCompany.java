package dev.muster.ejb.demo;

import dev.muster.common.access.Channel;
import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.settings.SettingsUpdate;
import dev.muster.ejb.access.Authenticator;
import dev.muster.ejb.access.FirstAdministrator;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.history.History;
import dev.muster.ejb.jobs.Jobs;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.ejb.platform.Console;
import dev.muster.ejb.platform.Origin;
import dev.muster.ejb.settings.Settings;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RunAs;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Builds the demo through the beans that users call. Each part is skipped if it is there, so a start can be cut short. */
@Stateless
@PermitAll
@RunAs(Roles.USER)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class DemoCompany {
    private static final int MONTHS_PAID = 3;

    @Inject
    private FirstAdministrator administrator;

    @Inject
    private Authenticator authenticator;

    @Inject
    private Settings settings;

    @Inject
    private History history;

    @Inject
    private ChangeSets changeSets;

    @Inject
    private PayRuns payRuns;

    @Inject
    private Jobs jobs;

    @Inject
    private Clock clock;

    @Inject
    private DemoExtras extras;

    @SuppressWarnings("try") // The scope is there to be closed.
    public void open() {
        String password = administrator.openDemo();
        try (Origin.Scope scope = Origin.enterFor(
                authenticator.identify(FirstAdministrator.USERNAME).orElseThrow(), Channel.SYSTEM)) {
            if (settings.view().companyName() == null) {
                populate(LocalDate.now(clock), password);
                settings.update(new SettingsUpdate("Larkfield Instruments", null, null, null));
            }
        }
        Console.tell(
                "This is a demo with generated people. Sign in as admin, hr, payroll, auditor, manager or employee with the password "
                        + password);
    }

    private void populate(LocalDate today, String password) {
        List<ChangeSetRequest> story = new DemoHistory(today).changeSets();
        story.stream().skip(history.current().revision()).forEach(changeSets::submit);
        if (authenticator.identify(Roles.HR).isEmpty()) {
            extras.add(today, password);
        }
        for (int months = MONTHS_PAID; months > 0; months--) {
            pay(today.minusMonths(months).withDayOfMonth(1));
        }
    }

    private void pay(LocalDate periodStart) {
        PayRunView run =
                payRuns.list(EmployeeField.DEFAULT_PAY_GROUP, Paging.first(Paging.DEFAULT_LIMIT)).items().stream()
                        .filter(started -> started.periodStart().equals(periodStart))
                        .findFirst()
                        .orElseGet(() -> payRuns.get(
                                payRuns.start(PayRunRequest.regular(EmployeeField.DEFAULT_PAY_GROUP, periodStart))
                                        .id()));
        while (!jobs.get(run.job()).status().ended()) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        payRuns.finalise(run.id());
    }
}
