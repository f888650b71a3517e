package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import jakarta.json.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedProduct.class)
class HistoryIT {
    private static final String HIRE =
            "{'reason': 'Retried', 'changes': [{'type': 'hire', 'effective': '2024-01-01', 'set': {'lastName': '%s'}}]}";

    @Test
    void anUndoNamesTheSetThatDependsOnIt(Rest rest) {
        JsonObject hire = rest.hire("UNDO1", "");
        JsonObject title = rest.update("UNDO1", "2024-06-01", "'title': 'Lead'");

        Rest.Reply refused = rest.post("change-sets/" + hire.get("id") + "/undo");
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.body()).contains("Change set " + title.get("id"));

        rest.post("change-sets/" + title.get("id") + "/undo").ok();
        rest.post("change-sets/" + hire.get("id") + "/undo").ok();
        assertThat(rest.get("employees/UNDO1").status()).isEqualTo(404);
        assertThat(rest.get("employees/UNDO1?knownAt=" + title.getString("recordedAt"))
                        .ok()
                        .getString("title"))
                .isEqualTo("Lead");
    }

    @Test
    void aWaitingSetIsCheckedAgainAtItsApproval(Rest rest) {
        rest.hire("EYES1", "");
        rest.hire("EYES2", "");
        Rest other = rest.newAccount("eyes", "hr", null);
        rest.send("PATCH", "settings", "{'fourEyes': true}").ok();
        try {
            String first = "change-sets/"
                    + rest.update("EYES1", "2024-02-01", "'manager': 'EYES2'").get("id");
            String second = "change-sets/"
                    + rest.update("EYES2", "2024-02-01", "'manager': 'EYES1'").get("id");

            other.post(first + "/approve").ok();
            assertThat(other.post(second + "/approve").status()).isEqualTo(409);
            assertThat(other.post(second + "/reject", "{'comment': 'A loop'}")
                            .ok()
                            .getString("status"))
                    .isEqualTo("REJECTED");
        } finally {
            rest.send("PATCH", "settings", "{'fourEyes': false}").ok();
        }
    }

    @Test
    void anEditOfAnOlderStateIsAConflict(Rest rest) {
        rest.hire("STALE1", "");
        int seen = rest.get("employees/STALE1").ok().getInt("revision");
        rest.update("STALE1", "2024-02-01", "'title': 'First'");

        assertThat(rest.post(
                                "change-sets",
                                "{'reason': 'Late', 'basedOn': %d, 'changes': [{'type': 'terminate', 'employee': 'STALE1', 'effective': '2024-03-01'}]}",
                                seen)
                        .status())
                .isEqualTo(409);
    }

    @Test
    void racingRequestsWithOneKeyAreCarriedOutOnce(Rest rest) {
        Rest keyed = rest.withHeader("Idempotency-Key", "race");

        List<CompletableFuture<Rest.Reply>> racing = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> keyed.post("change-sets", HIRE, "Idempotent")))
                .limit(4)
                .toList();

        assertThat(racing.stream()
                        .map(CompletableFuture::join)
                        .map(reply -> reply.status() + reply.body())
                        .distinct())
                .singleElement()
                .asString()
                .startsWith("201");
        assertThat(rest.get("employees?q=Idempotent").ok().getInt("total")).isOne();
        assertThat(keyed.post("change-sets", HIRE, "Another").status()).isEqualTo(422);
    }

    @Test
    void aCustomFieldIsTypedDatedAndHiddenWhereConfidential(Rest rest) {
        rest.send("PUT", "fields/custom/grade", "{'label': 'Grade', 'type': 'CHOICE', 'choices': ['A', 'B']}")
                .ok();
        rest.send("PUT", "fields/custom/union", "{'label': 'Union', 'type': 'YES_NO', 'confidential': true}")
                .ok();
        rest.hire("CUSTOM1", "");
        rest.hire("CUSTOM2", "'manager': 'CUSTOM1', 'custom': {'grade': 'a', 'union': true}");
        rest.update("CUSTOM2", "2025-01-01", "'custom': {'grade': 'B'}");

        assertThat(rest.newAccount("custom", "employee", "CUSTOM1")
                        .get("employees/CUSTOM2?on=2024-06-01")
                        .ok()
                        .get("custom"))
                .hasToString("{\"grade\":\"A\"}");
        assertThat(rest.send("PUT", "fields/custom/grade", "{'label': 'Grade', 'type': 'NUMBER'}")
                        .status())
                .isEqualTo(409);
    }

    @Test
    void theAuditExportHasOldAndNewValuesAsText(Rest rest) {
        rest.hire("AUDIT1", "'title': 'Clerk'");
        JsonObject change = rest.update("AUDIT1", "2024-02-01", "'title': '=1+1'");

        assertThat(rest.get("audit/export?action=CHANGES_APPLIED&subject=" + change.get("id"))
                        .body())
                .contains("admin,REST", "AUDIT1,UPDATE,2024-02-01,title,Clerk,'=1+1");
        assertThat(rest.get("audit?action=EXPORTED").ok().getInt("total")).isPositive();
        assertThat(rest.newAccount("no-audit", "employee", null)
                        .get("audit/export")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aDraftIsSavedPreviewedAndSubmitted(Rest rest) {
        rest.hire("SAVED1", "'salary': '1000', 'salaryPer': 'MONTH'");
        String draft = "drafts/"
                + rest.post(
                                "drafts",
                                "{'name': 'Raise', 'steps': [{'kind': 'RAISE', 'effective': '2024-03-01', 'people': ['SAVED1'], 'percent': '10'}]}")
                        .ok()
                        .get("id");

        assertThat(rest.get(draft + "/preview").ok().getInt("size")).isOne();
        rest.post(draft + "/submit", "{'reason': 'Review'}").ok();
        assertThat(rest.get("employees/SAVED1").ok().getString("salary")).isEqualTo("1100.00");
        assertThat(rest.post(draft + "/submit", "{'reason': 'Again'}").status()).isEqualTo(404);
    }
}
