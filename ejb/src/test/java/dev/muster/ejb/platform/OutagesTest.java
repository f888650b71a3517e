package dev.muster.ejb.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.problem.Refusal;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OutagesTest {
    @Test
    void aFullDiskAndALostConnectionAreOutagesAndABrokenRuleIsNot() {
        assertThat(kindOf(new SQLException("log", "XSLA4", new IOException("No space left on device"))))
                .contains(Refusal.Kind.DISK_FULL);
        assertThat(kindOf(new SQLException("could not extend file", "53100"))).contains(Refusal.Kind.DISK_FULL);
        assertThat(kindOf(new SQLException("closed", "08006"))).contains(Refusal.Kind.UNAVAILABLE);
        assertThat(kindOf(new SQLException("duplicate", "23505"))).isEmpty();
    }

    private static Optional<Refusal.Kind> kindOf(SQLException cause) {
        return Outages.behind(new DatabaseException(cause)).map(Refusal::kind);
    }
}
