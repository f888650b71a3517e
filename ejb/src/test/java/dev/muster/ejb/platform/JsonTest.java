package dev.muster.ejb.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Story;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void aRequestIsRefusedWithEveryFaultyField() {
        Refusal refusal = refusal(
                """
                {"reasn": "x", "changes": [{"type": "hire", "effective": "2026-01-01"}, {"type": "fire", "effective": "31.12.2026"}]}""");

        assertThat(refusal.problems())
                .extracting(Problem::row, Problem::field)
                .containsExactlyInAnyOrder(
                        tuple(null, "reasn"), tuple(null, "reason"), tuple(2, "type"), tuple(2, "effective"));
    }

    @Test
    void nullClearsAFieldAndGroupsAreFlattened() {
        var request = (ChangeSetRequest) Json.readRequest(
                """
                {"reason": "x", "changes": [{"type": "update", "employee": "1", "effective": "2026-01-01",
                 "set": {"manager": null, "salary": 3000.10, "tax": {"studentLoans": ["PLAN_1", "PLAN_2"]}}}]}""",
                ChangeSetRequest.class);

        assertThat(request.changes().get(0).set())
                .isEqualTo(Story.set("manager", null, "salary", "3000.10", "tax.studentLoans", "PLAN_1,PLAN_2"));
        assertThat(Json.read(Json.write(request), ChangeSetRequest.class)).isEqualTo(request);
    }

    @Test
    void brokenOrDeeplyNestedJsonIsUnreadable() {
        assertThat(List.of("{", "{} {}", "[".repeat(100_000), "{\"reason\": 1e99999999999}"))
                .allSatisfy(text -> assertThat(refusal(text).kind()).isEqualTo(Refusal.Kind.UNREADABLE));
    }

    private static Refusal refusal(String text) {
        return catchThrowableOfType(Refusal.class, () -> Json.readRequest(text, ChangeSetRequest.class));
    }
}
