package dev.muster.system.container;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.leave.LeaveTypeSettings;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.leave.LeavePolicies;
import dev.muster.ejb.payroll.run.PayGroups;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class CodesIT extends ContainerTest {
    @Inject
    private PayGroups groups;

    @Inject
    private LeavePolicies policies;

    @Inject
    private ChangeSets changeSets;

    @Test
    void creatingNeverAltersWhatExists() {
        signInAs(Roles.HR, Roles.PAYROLL);
        var leave = new LeaveTypeSettings("Once", true, null, null, 1);
        var department = ChangeSetRequest.of(
                "New",
                Change.department(
                        "ONCE",
                        LocalDate.of(2024, 1, 1),
                        FieldValues.builder().set(DepartmentField.NAME, "Once").build()));
        for (Runnable creation : List.<Runnable>of(
                () -> groups.create(
                        "once", new PayGroupSettings("EUR", Frequency.MONTHLY, null, null, null, List.of(), null)),
                () -> policies.createType("once", leave),
                () -> changeSets.createDepartments(department))) {
            creation.run();
            assertThatThrownBy(creation::run).isInstanceOf(Refusal.class).hasMessageContaining("general.taken");
        }
    }

    @Test
    void aTrailingSpaceMakesAnotherCodeOnEitherDatabase() {
        signInAs(Roles.PAYROLL);
        assertThatThrownBy(() -> groups.get("default ")).isInstanceOf(Refusal.class);
    }
}
