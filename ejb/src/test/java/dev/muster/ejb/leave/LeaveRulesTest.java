package dev.muster.ejb.leave;

import static dev.muster.ejb.history.Story.day;
import static dev.muster.ejb.history.Story.hire;
import static dev.muster.ejb.history.Story.terminate;
import static dev.muster.ejb.history.Story.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.common.leave.HolidaySettings;
import dev.muster.common.leave.LeaveBalance;
import dev.muster.common.leave.LeaveStatus;
import dev.muster.common.leave.LeaveType;
import dev.muster.common.leave.LeaveTypeSettings;
import dev.muster.common.leave.NewLeave;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Story;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeaveRulesTest {
    private static final LeaveType ANNUAL =
            LeaveType.of("annual", new LeaveTypeSettings(null, true, new BigDecimal("20"), new BigDecimal("5"), null));
    private static final Holidays HOLIDAYS =
            new Holidays(Map.of("BY", new HolidaySettings(List.of(day("2026-12-24")), "DE", "BY")));

    private final Story story = new Story();
    private final List<LeaveRequest> approved = new ArrayList<>();

    @Test
    void theEntitlementFollowsTheDaysEmployedAndTheWorkingWeek() {
        story.record(
                hire("A", "2025-07-02"),
                update("A", "2026-01-01", "workingDays", "MONDAY,TUESDAY,WEDNESDAY"),
                terminate("A", "2027-03-14"));

        assertThat(balance(2025).entitled()).isEqualByComparingTo("10.03");
        assertThat(balance(2026).entitled()).isEqualByComparingTo("12");
        assertThat(balance(2027).entitled()).isEqualByComparingTo("2.4");
    }

    @Test
    void holidaysOfTheRegionAndOfTheListCostNothingAndEachYearIsChargedItsOwnDays() {
        story.record(hire("A", "2026-01-01", "holidayCalendar", "BY"));

        take("2026-12-21", "2027-01-08", "2026-12-21");

        assertThat(balance(2026).taken()).isEqualByComparingTo("6.5");
        assertThat(balance(2027).taken()).isEqualByComparingTo("4");
    }

    @Test
    void leaveEnteredLateCorrectsTheCarryOver() {
        story.record(hire("A", "2025-01-01"));
        assertThat(balance(2026).carriedIn()).isEqualByComparingTo("5");

        take("2025-03-03", "2025-03-26");

        assertThat(balance(2026).carriedIn()).isEqualByComparingTo("2");
    }

    @Test
    void lateLeaveCannotTakeACarryOverThatIsSpent() {
        story.record(hire("A", "2025-01-01"));
        take("2026-03-02", "2026-04-03");

        assertThatThrownBy(() -> take("2025-03-03", "2025-03-24")).hasMessageContaining("leave.overdrawn");
    }

    @Test
    void twoHalvesMakeADayAndAThirdOverlaps() {
        story.record(hire("A", "2026-01-01"));
        take("2026-03-02", "2026-03-02", "2026-03-02");
        take("2026-03-02", "2026-03-02", "2026-03-02");

        assertThat(balance(2026).taken()).isEqualByComparingTo("1");
        assertThatThrownBy(() -> take("2026-03-02", "2026-03-02", "2026-03-02")).hasMessageContaining("leave.overlap");
    }

    @Test
    void noRequestsInAnyOrderOverdrawAYear() {
        story.record(hire("A", "2025-01-01"));
        var random = new Random(7);
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            LocalDate from = day("2025-01-01").plusDays(random.nextInt(1080));
            try {
                take(from.toString(), from.plusDays(random.nextInt(9)).toString());
            } catch (Refusal refusal) {
                refused++;
            }
            assertThat(List.of(2025, 2026, 2027))
                    .allMatch(year -> balance(year).remaining().signum() >= 0);
        }
        assertThat(refused).isBetween(100, 195);
    }

    private void take(String from, String to, String... halfDays) {
        var request = new LeaveRequest(
                "A",
                new NewLeave(
                        "A",
                        "annual",
                        day(from),
                        day(to),
                        Stream.of(halfDays).map(Story::day).toList(),
                        null));
        new LeaveRules(story.person("A"), ANNUAL, HOLIDAYS, approved, List.of()).check(request);
        request.decide(LeaveStatus.APPROVED, "hr");
        approved.add(request);
    }

    private LeaveBalance balance(int year) {
        return new LeaveAccount(story.person("A"), ANNUAL, HOLIDAYS, approved, List.of()).balance(year);
    }
}
