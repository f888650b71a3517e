package dev.muster.ejb.changes;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.platform.Constraints;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;

/** The one way in for changes to people and departments, whoever the caller is. */
@Stateless
public class ChangeSets {
    @Inject
    private History history;

    @Inject
    private Proposals proposals;

    @Inject
    private ChangeRecorder recorder;

    /** Applies all of the changes, or refuses with every problem found and applies none. */
    @RolesAllowed(Roles.HR)
    public ChangeSetView submit(ChangeSetRequest request) {
        Constraints.require(request);
        Register register = history.lock();
        if (request.basedOn() != null) {
            requireNoEditSince(request.basedOn(), request.changes(), register);
        }
        return recorder.record(request.reason(), proposals.of(register, request.changes()));
    }

    private static void requireNoEditSince(int revision, List<Change> changes, Register register) {
        List<Problem> conflicts = changes.stream()
                .map(register::subjectOf)
                .filter(timeline -> timeline.revision() > revision)
                .distinct()
                .map(timeline -> Problem.of("changes.newerEdit", OrganisationRules.label(timeline, Stretch.OPEN)))
                .toList();
        if (!conflicts.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, conflicts);
        }
    }
}
