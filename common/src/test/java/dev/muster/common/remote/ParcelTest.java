package dev.muster.common.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import java.time.LocalDate;
import java.util.List;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;

class ParcelTest {
    @Test
    void aDtoComesBackEqual() {
        var request = ChangeSetRequest.of(
                "Raise",
                Change.update(
                        "1",
                        LocalDate.of(2026, 6, 1),
                        FieldValues.of(EmployeeField.SALARY, "3300").with(EmployeeField.MANAGER, null)));

        assertThat(Parcel.of(request).open()).isEqualTo(request);
    }

    @Test
    void anyOtherClassIsRefused() {
        assertThatThrownBy(Parcel.of(List.of(new PriorityQueue<String>()))::open)
                .isInstanceOf(IllegalArgumentException.class);
    }
}
