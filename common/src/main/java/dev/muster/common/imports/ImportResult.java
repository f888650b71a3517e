package dev.muster.common.imports;

import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.jobs.JobResult;
import dev.muster.common.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param changeSet null if nothing differed
 * @param warnings the first 1,000, with the reasons for skipped rows
 */
public record ImportResult(
        int created,
        int updated,
        int unchanged,
        int skipped,
        @Nullable Long changeSet,
        @Nullable ChangeSetStatus status,
        List<Problem> warnings)
        implements JobResult {

    public ImportResult recordedAs(ChangeSetView recorded) {
        return new ImportResult(created, updated, unchanged, skipped, recorded.id(), recorded.status(), warnings);
    }
}
