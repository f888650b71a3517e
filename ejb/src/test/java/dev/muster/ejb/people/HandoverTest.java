package dev.muster.ejb.people;

import static dev.muster.ejb.history.Story.day;
import static dev.muster.ejb.history.Story.hire;
import static dev.muster.ejb.history.Story.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.ejb.history.Story;
import org.junit.jupiter.api.Test;

class HandoverTest {
    @Test
    void aPromotedReportTakesTheTeamAndTheLeaversOwnManager() {
        var story = new Story();
        story.record(
                hire("Top", "2026-01-01"),
                hire("Boss", "2026-01-01", "manager", "Top"),
                hire("A", "2026-01-01", "manager", "Boss"),
                hire("B", "2026-01-01", "manager", "Boss"),
                hire("Later", "2026-09-01", "manager", "Boss"));

        assertThat(Handover.of(story.now().people(), "Boss", day("2026-06-30"), "A"))
                .containsExactlyInAnyOrder(
                        update("A", "2026-07-01", "manager", "Top"),
                        update("B", "2026-07-01", "manager", "A"),
                        update("Later", "2026-09-01", "manager", "A"));
    }
}
