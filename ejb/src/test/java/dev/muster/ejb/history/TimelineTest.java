package dev.muster.ejb.history;

import static dev.muster.ejb.history.Story.day;
import static dev.muster.ejb.history.Story.hire;
import static dev.muster.ejb.history.Story.set;
import static dev.muster.ejb.history.Story.terminate;
import static dev.muster.ejb.history.Story.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private final Story story = new Story();

    @Test
    void aBackDatedMoveLeavesALaterRaiseInPlace() {
        story.record(hire("A", "2026-01-01", "salary", "3000", "title", "Clerk"));
        story.record(update("A", "2026-06-01", "salary", "3300"));
        story.record(update("A", "2026-05-01", "title", "Lead"));

        assertThat(on("2026-05-15")).isEqualTo(set("lastName", "A", "salary", "3000", "title", "Lead"));
        assertThat(on("2026-07-01")).isEqualTo(set("lastName", "A", "salary", "3300", "title", "Lead"));
    }

    @Test
    void ofTwoChangesOnOneDayTheOneRecordedLaterWins() {
        story.record(hire("A", "2026-01-01", "title", "Clerk"));
        story.record(update("A", "2026-01-01", "title", "Lead"));
        story.record(update("A", "2026-01-01", "title", null));

        assertThat(story.person("A").stretches()).hasSize(1);
        assertThat(on("2026-01-01")).isEqualTo(set("lastName", "A"));
    }

    @Test
    void aRehireKeepsTheOldFieldsButNotARaiseDatedAfterTheLastDay() {
        story.record(hire("A", "2020-01-01", "salary", "3000"), update("A", "2021-06-01", "salary", "9000"));
        story.record(terminate("A", "2020-12-31"));
        story.record(Change.hire("A", day("2022-01-01"), set("title", "Lead")));

        assertThat(story.person("A").on(day("2021-07-01"))).isNull();
        assertThat(on("2022-01-01")).isEqualTo(set("lastName", "A", "salary", "3000", "title", "Lead"));
    }

    @Test
    void theOrderOfChangesWithinASetDoesNotMatter() {
        story.record(hire("A", "2022-01-01"), terminate("A", "2020-12-31"), hire("A", "2020-01-01"));

        assertThat(story.person("A").employments())
                .containsExactly(
                        new Employment(day("2020-01-01"), day("2020-12-31")), new Employment(day("2022-01-01"), null));
    }

    @Test
    void aHireDateMovedLaterKeepsTheChangesThatItPasses() {
        story.record(hire("A", "2026-01-01"), update("A", "2026-02-01", "title", "Lead"));
        story.record(Change.of(ChangeType.REDATE, "A", day("2026-03-01"), FieldValues.NONE));

        assertThat(story.person("A").on(day("2026-02-15"))).isNull();
        assertThat(on("2026-03-01")).isEqualTo(set("lastName", "A", "title", "Lead"));
    }

    @Test
    void aLastDayIsMovedLaterByTakingTheTerminationBack() {
        story.record(hire("A", "2026-01-01"), terminate("A", "2026-03-31"));
        story.record(
                terminate("A", "2026-04-30"),
                Change.of(ChangeType.REINSTATE, "A", day("2026-03-31"), FieldValues.NONE));

        assertThat(story.person("A").employments())
                .containsExactly(new Employment(day("2026-01-01"), day("2026-04-30")));
    }

    @Test
    void aRegisterDoesNotSeeWhatIsRecordedAfterIt() {
        story.record(hire("A", "2026-01-01", "title", "Clerk"));
        Register earlier = story.now();
        story.record(update("A", "2026-01-01", "title", "Lead"), hire("B", "2026-01-01"));

        assertThat(earlier.people().on(day("2026-02-01")).map(person -> person.text(EmployeeField.TITLE)))
                .containsExactly("Clerk");
    }

    private FieldValues on(String iso) {
        return story.person("A").on(day(iso)).values();
    }
}
