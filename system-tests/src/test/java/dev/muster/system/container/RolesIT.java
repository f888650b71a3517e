package dev.muster.system.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.paging.Paging;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.ejb.people.Directory;
import jakarta.ejb.EJBAccessException;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

class RolesIT extends ContainerTest {
    @Inject
    private ChangeSets changeSets;

    @Inject
    private Directory directory;

    @Inject
    private PayRuns runs;

    @Test
    void refusesSomeoneWhoIsNotSignedIn() {
        assertThatThrownBy(() -> directory.fields()).isInstanceOf(EJBAccessException.class);
    }

    @Test
    void letsOnlyHrChangeTheRegister() {
        var hire = ChangeSetRequest.of("A hire", Hires.unpaid("ROLE1"));
        signInAs(Roles.ADMIN, Roles.PAYROLL, Roles.AUDITOR, Roles.EMPLOYEE);
        assertThatThrownBy(() -> changeSets.submit(hire)).isInstanceOf(EJBAccessException.class);

        signInAs(Roles.HR);
        assertThat(changeSets.submit(hire).status()).isEqualTo(ChangeSetStatus.APPLIED);
    }

    @Test
    void letsAnAuditorReadPayRunsButNotFinaliseThem() {
        signInAs(Roles.AUDITOR);

        assertThatCode(() -> runs.list(null, Paging.first(1))).doesNotThrowAnyException();
        assertThatThrownBy(() -> runs.finalise(1)).isInstanceOf(EJBAccessException.class);
    }
}
