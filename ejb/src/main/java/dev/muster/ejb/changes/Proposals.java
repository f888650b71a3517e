package dev.muster.ejb.changes;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.problem.Refusal;
import dev.muster.common.settings.DepartmentAssignment;
import dev.muster.ejb.history.ChangeRows;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Tries what a caller entered against a register. */
@ApplicationScoped
public class Proposals {
    @Inject
    private Fields fields;

    @Inject
    private Settings settings;

    @Inject
    private Instance<DepartmentPolicy> policies;

    @Inject
    private ChangeRows rows;

    public Proposal of(Register register, List<Change> changes) {
        return tidied(register, NumberedChange.inOrder(changes)).checked();
    }

    /** Not yet {@linkplain Proposal#checked checked} against the organisation. */
    public Proposal tidied(Register register, List<NumberedChange> changes) {
        if (changes.size() > ChangeSetRequest.MAX_CHANGES) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "changes.tooMany", ChangeSetRequest.MAX_CHANGES);
        }
        Set<String> named = changes.stream()
                .map(numbered -> numbered.change().subject())
                .collect(Collectors.toCollection(HashSet::new));
        if (named.stream().anyMatch(String::isBlank)) {
            named.addAll(rows.hiresAwaitingApproval());
        }
        var blanks = new Blanks(register, named, this::policy);
        return Proposal.tidied(
                register,
                ChangeForm.forEntry(fields.catalogue()),
                changes.stream()
                        .map(numbered -> new NumberedChange(numbered.row(), blanks.fill(numbered.change())))
                        .toList());
    }

    /** Checks stored changes once more, since the register and its fields may have changed while they waited. */
    Proposal again(Register register, List<NumberedChange> changes) {
        return Proposal.tidied(register, ChangeForm.forImport(fields.catalogue()), changes)
                .checked();
    }

    private DepartmentPolicy policy() {
        DepartmentAssignment chosen = settings.view().departmentAssignment();
        return policies.stream()
                .filter(policy -> policy.setting() == chosen)
                .findFirst()
                .orElseThrow();
    }
}
