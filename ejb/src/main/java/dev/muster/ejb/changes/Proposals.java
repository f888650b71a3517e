package dev.muster.ejb.changes;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.problem.Refusal;
import dev.muster.common.settings.DepartmentAssignment;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;

/** Tries what a caller entered against a register. */
@ApplicationScoped
public class Proposals {
    @Inject
    private Fields fields;

    @Inject
    private Settings settings;

    @Inject
    private Instance<DepartmentPolicy> policies;

    public Proposal of(Register register, List<Change> changes) {
        if (changes.size() > ChangeSetRequest.MAX_CHANGES) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "changes.tooMany", ChangeSetRequest.MAX_CHANGES);
        }
        var blanks = new Blanks(register, changes, this::policy);
        return Proposal.of(
                register,
                ChangeForm.forEntry(fields.catalogue()),
                NumberedChange.inOrder(changes.stream().map(blanks::fill).toList()));
    }

    private DepartmentPolicy policy() {
        DepartmentAssignment chosen = settings.view().departmentAssignment();
        return policies.stream()
                .filter(policy -> policy.setting() == chosen)
                .findFirst()
                .orElseThrow();
    }
}
