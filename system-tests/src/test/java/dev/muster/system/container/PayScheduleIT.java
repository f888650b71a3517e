package dev.muster.system.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.access.Roles;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunStarted;
import dev.muster.common.payroll.PayRunView;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.ejb.payroll.run.PaySchedule;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class PayScheduleIT extends ContainerTest {
    @Inject
    private PayGroups groups;

    @Inject
    private PayRuns runs;

    @Inject
    private PaySchedule schedule;

    @Test
    void theNextRunIsCalculatedOnceAndStaysDiscarded() {
        signInAs(Roles.PAYROLL);
        groups.save("scheduled", new PayGroupSettings("EUR", Frequency.MONTHLY, null, null, null, List.of(), 3));
        PayRunStarted first = runs.start(PayRunRequest.regular("scheduled", LocalDate.of(2024, 1, 1)));
        await(first.job());
        runs.finalise(first.id());

        schedule.startDueRuns();

        PayRunView next = runs.list("scheduled", Paging.first(1)).items().get(0);
        assertThat(next.periodStart()).isEqualTo("2024-02-01");
        await(next.job());
        runs.discard(next.id());
        schedule.startDueRuns();
        assertThat(runs.list("scheduled", Paging.first(1)).total()).isOne();
    }
}
