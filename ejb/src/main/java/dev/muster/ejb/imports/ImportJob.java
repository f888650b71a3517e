package dev.muster.ejb.imports;

import static java.util.Objects.requireNonNull;

import dev.muster.common.imports.ImportOptions;
import dev.muster.common.imports.ImportResult;
import dev.muster.common.jobs.JobKind;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Messages;
import dev.muster.ejb.changes.ChangeRecorder;
import dev.muster.ejb.changes.FieldCatalogue;
import dev.muster.ejb.changes.Fields;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.jobs.JobHandler;
import dev.muster.ejb.jobs.Plan;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Checks the whole file, writes its changes in chunks that nobody sees yet, and then submits them with one small commit. */
@ApplicationScoped
public class ImportJob implements JobHandler<ImportJob.State> {
    private static final int CHANGES_A_CHUNK = 2000;

    public record Request(String upload, String fileName, ImportOptions options, LocalDate today) {}

    /** @param fingerprint of the changes, so that a node which works them out again knows that it has the same ones */
    public record Checked(int revision, long changeSet, int fingerprint, ImportResult result) {}

    /** @param checked null until the file has been */
    public record State(Request request, @Nullable Checked checked) {}

    /** Saves reading the file again for each chunk. Another node, or this one after a restart, reads it once more. */
    private final Map<Long, SoftReference<List<NumberedChange>>> planned = new ConcurrentHashMap<>();

    @Inject
    private UploadStore uploads;

    @Inject
    private History history;

    @Inject
    private Fields fields;

    @Inject
    private ChangeRecorder recorder;

    @Override
    public JobKind kind() {
        return JobKind.IMPORT;
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public Class<ImportResult> resultType() {
        return ImportResult.class;
    }

    @Override
    public Plan<State> plan(State state) {
        Register register = history.current();
        ImportPlan plan = read(state.request(), register);
        Refusal.unlessEmpty(plan.errors());
        List<NumberedChange> changes = plan.proposal().changes();
        long changeSet = changes.isEmpty()
                ? 0
                : recorder.open(
                        Messages.text(
                                Locale.ENGLISH,
                                "imports.reason",
                                state.request().fileName()),
                        changes.size());
        planned.put(changeSet, new SoftReference<>(changes));
        List<Plan.Chunk> chunks = new ArrayList<>();
        int rowsCounted = 0;
        for (int from = 0; from < changes.size(); from += CHANGES_A_CHUNK) {
            // Progress is counted in rows, which is what the user knows.
            int rowsDone = (int) ((long) plan.roster().dataRows()
                    * Math.min(from + CHANGES_A_CHUNK, changes.size())
                    / changes.size());
            chunks.add(new Plan.Chunk(rowsDone - rowsCounted, String.valueOf(from)));
            rowsCounted = rowsDone;
        }
        return new Plan<>(
                new State(
                        state.request(),
                        new Checked(register.revision(), changeSet, fingerprint(changes), plan.result())),
                chunks);
    }

    @Override
    public void work(State state, String payload) {
        Checked checked = requireNonNull(state.checked());
        List<NumberedChange> changes = changesOf(state.request(), checked);
        int from = Integer.parseInt(payload);
        recorder.stage(
                checked.changeSet(), from, changes.subList(from, Math.min(from + CHANGES_A_CHUNK, changes.size())));
    }

    @Override
    public ImportResult finish(State state) {
        Checked checked = requireNonNull(state.checked());
        planned.remove(checked.changeSet());
        if (checked.changeSet() == 0) {
            return checked.result();
        }
        ImportResult result = checked.result().recordedAs(recorder.submitStaged(checked.changeSet()));
        uploads.delete(state.request().upload());
        return result;
    }

    @Override
    public void cleanUp(State state) {
        Checked checked = state.checked();
        if (checked != null) {
            planned.remove(checked.changeSet());
            recorder.discardStaged(checked.changeSet());
        }
        uploads.delete(state.request().upload());
    }

    private synchronized List<NumberedChange> changesOf(Request request, Checked checked) {
        var kept = planned.get(checked.changeSet());
        List<NumberedChange> changes = kept == null ? null : kept.get();
        if (changes == null) {
            changes = read(request, history.at(checked.revision())).proposal().changes();
            if (fingerprint(changes) != checked.fingerprint()) {
                throw Refusal.conflict("imports.fieldsChanged");
            }
            planned.put(checked.changeSet(), new SoftReference<>(changes));
        }
        return changes;
    }

    private ImportPlan read(Request request, Register register) {
        FieldCatalogue catalogue = fields.catalogue();
        return uploads.read(
                request.upload(),
                file -> ImportPlanner.plan(file, request.options(), register, catalogue, request.today()));
    }

    /** An enum's own hash code differs from one process to the next. */
    private static int fingerprint(List<NumberedChange> changes) {
        return changes.stream()
                .map(NumberedChange::change)
                .mapToInt(change ->
                        Objects.hash(change.type().name(), change.subject(), change.effective(), change.set()))
                .reduce(0, (sum, next) -> 31 * sum + next);
    }
}
