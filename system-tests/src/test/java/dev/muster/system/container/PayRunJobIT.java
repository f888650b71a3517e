package dev.muster.system.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.jobs.JobStatus;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.PayRunRequest;
import dev.muster.common.payroll.PayRunStarted;
import dev.muster.common.payroll.PayRunStatus;
import dev.muster.common.payroll.PayRunView;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.ejb.platform.Json;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

class PayRunJobIT extends ContainerTest {
    @Inject
    private ChangeSets changeSets;

    @Inject
    private PayGroups groups;

    @Inject
    private PayRuns runs;

    @Test
    void calculatesThroughTheQueue() {
        signInAs(Roles.HR, Roles.PAYROLL);
        groups.save("job", Json.read("{\"currency\": \"EUR\", \"frequency\": \"MONTHLY\"}", PayGroupSettings.class));
        changeSets.submit(ChangeSetRequest.of(
                "Two hires", Hires.monthly("JOB1", "job", "3000.10"), Hires.monthly("JOB2", "job", "1999.95")));

        PayRunStarted started =
                runs.start(Json.read("{\"payGroup\": \"job\", \"periodStart\": \"2024-03-01\"}", PayRunRequest.class));

        assertThat(await(started.job()).status()).isEqualTo(JobStatus.DONE);
        PayRunView run = runs.finalise(started.id());
        assertThat(run.status()).isEqualTo(PayRunStatus.FINALISED);
        assertThat(run.payslips()).isEqualTo(2);
        assertThat(run.gross()).isEqualByComparingTo("5000.05");
    }
}
