package dev.muster.system.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.people.AsOf;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.people.Directory;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import org.junit.jupiter.api.Test;

class TransactionsIT extends ContainerTest {
    @Inject
    private ChangeSets changeSets;

    @Inject
    private Directory directory;

    @Inject
    private UserTransaction transaction;

    @Test
    void commitsEveryChangeOfASet() {
        signInAs(Roles.HR);
        changeSets.submit(ChangeSetRequest.of("Two hires", Hires.unpaid("TX1"), Hires.unpaid("TX2")));

        assertThat(directory.get("TX1", AsOf.NOW).number()).isEqualTo("TX1");
        assertThat(directory.get("TX2", AsOf.NOW).number()).isEqualTo("TX2");
    }

    @Test
    void keepsNothingOfASetWithOneBadChange() {
        signInAs(Roles.HR);
        var set =
                ChangeSetRequest.of("Half wrong", Hires.unpaid("TX3"), Change.terminate("TX-NOBODY", Hires.FIRST_DAY));

        assertThatThrownBy(() -> changeSets.submit(set))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("INVALID");
        assertAbsent("TX3");
    }

    @Test
    void rollsBackWithTheCallersTransaction() throws Exception {
        signInAs(Roles.HR);
        transaction.begin();
        try {
            changeSets.submit(ChangeSetRequest.of("Never committed", Hires.unpaid("TX4")));
        } finally {
            transaction.rollback();
        }

        assertAbsent("TX4");
    }

    private void assertAbsent(String number) {
        assertThatThrownBy(() -> directory.get(number, AsOf.NOW))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("NOT_FOUND");
    }
}
