package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import jakarta.json.JsonObject;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedProduct.class)
class SelfServiceIT {
    @Test
    void ofRequestsThatRaceForTheLastDaysOneWins(Rest rest) {
        rest.send("PUT", "leave-types/scarce", "{'paid': true, 'annualDays': '5'}")
                .ok();
        rest.hire("RACER", "");

        List<CompletableFuture<Integer>> racing = IntStream.range(0, 6)
                .mapToObj(week -> LocalDate.of(2026, 3, 2).plusWeeks(week))
                .map(monday -> CompletableFuture.supplyAsync(
                        () -> request(rest, "RACER", "scarce", monday, monday.plusDays(2))
                                .status(),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(racing.stream().map(CompletableFuture::join))
                .containsOnlyOnce(201)
                .containsOnly(201, 422);
    }

    @Test
    void onlyTheCurrentManagerOrSomebodyElseInHrApproves(Rest rest) {
        rest.send("PUT", "leave-types/study", "{'paid': true}").ok();
        rest.hire("OLD-BOSS", "");
        rest.hire("NEW-BOSS", "");
        rest.hire("IN-HR", "'manager': 'OLD-BOSS'");
        Rest own = rest.newAccount("in-hr", "hr", "IN-HR");
        LocalDate day = LocalDate.now().plusWeeks(2).with(DayOfWeek.MONDAY);
        String approve = "leave-requests/"
                + request(own, "IN-HR", "study", day, day).ok().get("id") + "/approve";
        rest.update("IN-HR", "2025-01-01", "'manager': 'NEW-BOSS'");
        Rest manager = rest.newAccount("new-boss", "employee", "NEW-BOSS");

        assertThat(own.post(approve).status()).isEqualTo(403);
        assertThat(rest.newAccount("old-boss", "employee", "OLD-BOSS")
                        .post(approve)
                        .status())
                .isEqualTo(403);
        assertThat(manager.post(approve).ok().getString("status")).isEqualTo("APPROVED");
        assertThat(manager.get("leave-requests/calendar.ics").body())
                .contains(
                        "SUMMARY:Example IN-HR\r\n",
                        "DTEND;VALUE=DATE:" + day.plusDays(1).toString().replace("-", ""))
                .doesNotContain("study");
    }

    @Test
    void unpaidLeaveInAClosedPeriodIsTakenBackAndReturnedWhenCancelled(Rest rest) {
        rest.send("PUT", "pay-groups/away", "{'currency': 'EUR', 'frequency': 'MONTHLY'}")
                .ok();
        rest.send("PUT", "leave-types/without-pay", "{'paid': false}").ok();
        rest.hire("AWAY", "'payGroup': 'away', 'salary': '3000', 'salaryPer': 'MONTH'");
        rest.pay("away", "2026-06-01");

        String leave = "leave-requests/"
                + request(rest, "AWAY", "without-pay", LocalDate.of(2026, 6, 8), LocalDate.of(2026, 6, 10))
                        .ok()
                        .get("id");
        rest.post(leave + "/approve").ok();
        assertThat(rest.get(rest.pay("away", "2026-07-01")).ok().getString("gross"))
                .isEqualTo("2700.00");

        rest.post(leave + "/cancel").ok();
        assertThat(rest.get(rest.pay("away", "2026-08-01")).ok().getString("gross"))
                .isEqualTo("3300.00");
    }

    @Test
    void anAssetHasOneHolderAtATimeAndItsChargeIsPaid(Rest rest) {
        rest.send("PUT", "pay-groups/drivers", "{'currency': 'EUR', 'frequency': 'MONTHLY'}")
                .ok();
        rest.send(
                        "PUT",
                        "pay-elements/CAR_CHARGE",
                        "{'effective': '2024-01-01', 'name': 'Car', 'kind': 'DEDUCTION_AFTER_TAX', 'method': 'FIXED'}")
                .ok();
        rest.hire("DRIVER", "'payGroup': 'drivers', 'salary': '3000', 'salaryPer': 'MONTH'");
        rest.hire("NEXT-DRIVER", "");
        String car = "assets/"
                + rest.post(
                                "assets",
                                "{'kind': 'CAR', 'name': 'Van', 'plate': 'ZZ-9 871', 'acquiredOn': '2025-01-01', 'supplier': {'name': 'Quay Motors', 'city': 'Zwolle'}}")
                        .ok()
                        .get("id");
        rest.post(
                        car + "/holders",
                        "{'employee': 'DRIVER', 'from': '2026-01-01', 'to': '2026-06-15', 'element': 'CAR_CHARGE', 'monthlyAmount': '300'}")
                .ok();

        assertThat(rest.post(car + "/holders", "{'employee': 'NEXT-DRIVER', 'from': '2026-06-15'}")
                        .status())
                .isEqualTo(422);
        rest.post(car + "/holders", "{'employee': 'NEXT-DRIVER', 'from': '2026-06-16'}")
                .ok();

        assertThat(rest.get("assets?q=zwolle+zz9871&on=2026-06-16").body())
                .contains("Example NEXT-DRIVER")
                .doesNotContain("Example DRIVER");
        assertThat(rest.newAccount("driver", "employee", "DRIVER").get("assets").body())
                .contains("Van")
                .doesNotContain("NEXT-DRIVER");
        assertThat(rest.get(rest.pay("drivers", "2026-06-01")).ok().getString("net"))
                .isEqualTo("2850.00");
    }

    @Test
    void newBankDetailsWaitForHrAndNothingElseCanBeChanged(Rest rest) {
        rest.hire("SELF", "");
        Rest own = rest.newAccount("self", "employee", "SELF");

        JsonObject proposed = own.post("me/changes", "{'set': {'iban': 'DE89370400440532013000'}}")
                .ok();
        own.send("PUT", "me/status-line", "{'line': 'Back on Monday'}").ok();

        assertThat(own.post("me/changes", "{'set': {'salary': '9000'}}").status())
                .isEqualTo(403);
        assertThat(own.get("employees/SELF").body()).contains("Back on Monday").doesNotContain("DE89");
        rest.post("change-sets/" + proposed.get("id") + "/approve").ok();
        assertThat(own.get("employees/SELF").ok().getString("iban")).isEqualTo("DE89370400440532013000");
    }

    @Test
    void tilesKeepTheirOrderAndFollowPermissions(Rest rest) {
        rest.hire("TILES", "");
        Rest own = rest.newAccount("tiles", "employee", "TILES");

        own.send("PUT", "me/preferences", "{'tiles': ['HEADCOUNT', 'NEXT_PAY_RUN', 'LATEST_PAYSLIP']}")
                .ok();

        assertThat(own.get("me/preferences").ok().get("tiles")).hasToString("[\"HEADCOUNT\",\"LATEST_PAYSLIP\"]");
    }

    private static Rest.Reply request(Rest rest, String employee, String type, LocalDate from, LocalDate to) {
        return rest.post(
                "leave-requests",
                "{'employee': '%s', 'type': '%s', 'from': '%s', 'to': '%s'}",
                employee,
                type,
                from,
                to);
    }
}
