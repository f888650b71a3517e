package dev.muster.system.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.muster.common.access.Roles;
import dev.muster.common.drafts.DraftStep;
import dev.muster.common.drafts.DraftSubmission;
import dev.muster.common.people.AsOf;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.drafts.Draft;
import dev.muster.ejb.drafts.SavedDrafts;
import dev.muster.ejb.drafts.Submissions;
import dev.muster.ejb.people.Directory;
import dev.muster.system.harness.Waiting;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.transaction.UserTransaction;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DraftIT extends ContainerTest {
    private static final LocalDate DAY = LocalDate.of(2025, 1, 1);
    private static final DraftSubmission SUBMISSION = new DraftSubmission("A reorganisation", null);

    @Inject
    private Draft draft;

    @Inject
    private Instance<Draft> drafts;

    @Inject
    private Submissions submissions;

    @Inject
    private SavedDrafts savedDrafts;

    @Inject
    private Directory directory;

    @Inject
    private UserTransaction transaction;

    @Test
    void aCommitEmptiesTheDraft() {
        signInAs(Roles.HR);
        draft.stage(DraftStep.of(Hires.monthly("DRAFT1", "default", "3000.00")));
        draft.stage(DraftStep.raise(DAY, new BigDecimal("2.5"), "DRAFT1"));
        long saved = draft.save("Raises").id();

        submissions.submit(draft, SUBMISSION);

        assertThat(draft.steps()).isEmpty();
        assertThat(savedDrafts.list()).noneMatch(left -> left.id() == saved);
        assertThat(directory.get("DRAFT1", AsOf.NOW).details().salary()).isEqualTo("3075.00");
    }

    @Test
    void aRollbackPutsTheStepsBackAsTheyWereAtItsBeginning() throws Exception {
        signInAs(Roles.HR);
        DraftStep first = DraftStep.of(Hires.unpaid("DRAFT2"));
        draft.stage(first);

        transaction.begin();
        draft.stage(DraftStep.of(Hires.unpaid("DRAFT3")));
        draft.submit(SUBMISSION);
        transaction.rollback();

        assertThat(draft.steps()).containsExactly(first);
        assertThatThrownBy(() -> directory.get("DRAFT2", AsOf.NOW)).isInstanceOf(Refusal.class);
    }

    @Test
    void aVetoListsEveryProblemAndTheDraftCanBeMended() {
        signInAs(Roles.HR);
        draft.stage(DraftStep.of(Hires.unpaid("DRAFT4"), Hires.unpaid("DRAFT5")));
        draft.stage(DraftStep.manager(DAY, "DRAFT4", "DRAFT5"));
        draft.stage(DraftStep.manager(DAY, "DRAFT5", "DRAFT4"));
        draft.stage(DraftStep.move(DAY, "NOWHERE", "DRAFT4"));

        Refusal refusal = catchThrowableOfType(Refusal.class, () -> submissions.submit(draft, SUBMISSION));

        assertThat(refusal.problems())
                .extracting(Problem::code)
                .containsExactlyInAnyOrder("changes.managerLoop", "changes.unknownDepartment");
        assertThat(draft.vetoedFor()).isEqualTo(refusal.problems());
        assertThatThrownBy(() -> directory.get("DRAFT4", AsOf.NOW)).isInstanceOf(Refusal.class);
        draft.unstage(4);
        draft.unstage(3);
        assertThat(submissions.submit(draft, SUBMISSION).size()).isEqualTo(3);
    }

    @Test
    void aDraftSurvivesPassivation() {
        signInAs(Roles.HR);
        DraftStep step = DraftStep.of(Hires.unpaid("DRAFT-ASLEEP"));
        draft.stage(step);

        Waiting.until(
                () -> {
                    drafts.get().steps();
                    return isOnDisk("DRAFT-ASLEEP");
                },
                passivated -> passivated);

        assertThat(draft.steps()).containsExactly(step);
        assertThat(submissions.submit(draft, SUBMISSION).hired()).containsExactly("DRAFT-ASLEEP");
    }

    private static boolean isOnDisk(String text) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("muster.data"), "muster-runtime"))) {
            for (Path file : files.filter(
                            path -> path.toString().contains("session-store") && Files.isRegularFile(path))
                    .toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(text)) {
                    return true;
                }
            }
            return false;
        }
    }
}
