package dev.muster.ejb.drafts;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.drafts.DraftContent;
import dev.muster.common.drafts.DraftPreview;
import dev.muster.common.drafts.DraftStep;
import dev.muster.common.drafts.DraftSubmission;
import dev.muster.common.drafts.SavedDraft;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.ChangeRecorder;
import dev.muster.ejb.changes.Proposal;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.platform.Constraints;
import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.EJBException;
import jakarta.ejb.SessionContext;
import jakarta.ejb.SessionSynchronization;
import jakarta.ejb.Stateful;
import jakarta.ejb.StatefulTimeout;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One caller's reorganisation in the making: steps are staged, previewed, and submitted as one change set.
 *
 * <p>A container rolls back the database, but not a bean's fields. So {@link #afterBegin} remembers the steps,
 * {@link #beforeCompletion} vetoes a submission that breaks a rule, and {@link #afterCompletion} empties the draft
 * after a commit and puts the steps back after a rollback, so that a refused draft can be mended.
 */
@Stateful
@StatefulTimeout(value = 2, unit = TimeUnit.HOURS)
@RolesAllowed(Roles.HR)
public class Draft implements SessionSynchronization, Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MOST_STEPS = 1000;

    @Resource
    private SessionContext context;

    @Inject
    private DraftPlanner planner;

    @Inject
    private SavedDrafts savedDrafts;

    @Inject
    private ChangeRecorder recorder;

    @Inject
    private History history;

    private List<DraftStep> steps = List.of();
    private List<DraftStep> stepsAtBegin = List.of();
    private @Nullable Long savedAs;
    private @Nullable Long savedAsAtBegin;
    private List<Problem> vetoedFor = List.of();

    /** Only set within a transaction, during which a bean is never passivated. */
    private transient @Nullable Proposal submitted;

    static void requireWithinLimit(int steps) {
        if (steps > MOST_STEPS) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "drafts.tooManySteps", MOST_STEPS);
        }
    }

    /** Adds a step. It need not be valid by itself: only the draft as a whole is checked. */
    public void stage(DraftStep step) {
        requireWithinLimit(steps.size() + 1);
        steps = Stream.concat(steps.stream(), Stream.of(step)).toList();
    }

    /** @param step counted from 1 */
    public void unstage(int step) {
        if (step < 1 || step > steps.size()) {
            throw Refusal.notFound("drafts.noSuchStep", step);
        }
        steps = Stream.concat(steps.stream().limit(step - 1L), steps.stream().skip(step))
                .toList();
    }

    public List<DraftStep> steps() {
        return steps;
    }

    public DraftPreview preview() {
        return planner.preview(steps);
    }

    public SavedDraft save(String name) {
        SavedDraft saved = savedDrafts.save(savedAs, new DraftContent(name, steps));
        savedAs = saved.id();
        return saved;
    }

    /** Continues a saved draft, in place of what is staged. */
    public SavedDraft resume(long id) {
        SavedDraft saved = savedDrafts.get(id);
        steps = saved.steps();
        savedAs = id;
        return saved;
    }

    /** A veto reaches the caller as an {@link EJBException} without a reason; {@link Submissions} asks for that. */
    public ChangeSetView submit(DraftSubmission submission) {
        vetoedFor = List.of();
        Register register = history.lock();
        if (savedAs != null && !savedDrafts.delete(savedAs)) {
            throw Refusal.conflict("drafts.gone");
        }
        Proposal proposal = planner.tidied(register, steps);
        if (proposal.problems().isEmpty() || !proposal.changes().isEmpty()) {
            Constraints.require(new ChangeSetRequest(
                    submission.reason(),
                    proposal.changes().stream().map(NumberedChange::change).toList(),
                    null));
        } else {
            throw new Refusal(Refusal.Kind.INVALID, proposal.problems());
        }
        proposal.requireNoEditSince(submission.basedOn());
        ChangeSetView recorded = recorder.recordUnchecked(submission.reason(), proposal);
        submitted = proposal;
        return recorded;
    }

    /** Why the last submission was vetoed; empty if it was not. */
    public List<Problem> vetoedFor() {
        return vetoedFor;
    }

    @Override
    public void afterBegin() {
        stepsAtBegin = steps;
        savedAsAtBegin = savedAs;
    }

    @Override
    public void beforeCompletion() {
        if (submitted != null) {
            vetoedFor = List.copyOf(submitted.checked().problems());
            if (!vetoedFor.isEmpty()) {
                context.setRollbackOnly();
            }
        }
    }

    @Override
    public void afterCompletion(boolean committed) {
        if (!committed) {
            steps = stepsAtBegin;
            savedAs = savedAsAtBegin;
        } else if (submitted != null) {
            steps = List.of();
            savedAs = null;
        }
        submitted = null;
    }
}
