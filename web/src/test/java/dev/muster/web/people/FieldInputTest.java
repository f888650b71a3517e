package dev.muster.web.people;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.people.EmployeeField;
import org.junit.jupiter.api.Test;

class FieldInputTest {

    private final FieldInput title = new FieldInput(EmployeeField.TITLE.definition());

    @Test
    void anUntouchedFieldFollowsTheDate() {
        title.startFrom("Clerk");
        title.setText("Clerk");
        title.startFrom("Trainee");

        assertThat(title.getText()).isEqualTo("Trainee");
        assertThat(title.changed()).isFalse();
    }

    @Test
    void whatTheUserTypedOutlivesAChangeOfDate() {
        title.startFrom("Clerk");
        title.setText("Manager");
        title.startFrom("Trainee");

        assertThat(title.getText()).isEqualTo("Manager");
        assertThat(title.changed()).isTrue();
    }

    @Test
    void emptyInputsAreNoChangeToFieldsThatWereNeverSet() {
        var box = new FieldInput(EmployeeField.TAX_STEP_2.definition());
        box.setYes(false);
        title.setText(" ");

        assertThat(box.changed()).isFalse();
        assertThat(title.changed()).isFalse();
    }
}
