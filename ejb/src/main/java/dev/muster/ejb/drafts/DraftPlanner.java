package dev.muster.ejb.drafts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.muster.common.drafts.DraftPreview;
import dev.muster.common.drafts.DraftStep;
import dev.muster.common.organisation.DepartmentCost;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.Differences;
import dev.muster.ejb.changes.Proposal;
import dev.muster.ejb.changes.Proposals;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.organisation.PayCurrencies;
import dev.muster.ejb.organisation.SalaryCosts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out what a draft's steps come to against a register. */
@ApplicationScoped
class DraftPlanner {
    private static final int CHANGES_SHOWN = 100;

    @Inject
    private Proposals proposals;

    @Inject
    private History history;

    @Inject
    private PayCurrencies currencies;

    @Inject
    private Clock clock;

    /** Not yet checked against the organisation. Each step sees the register as those before it leave it. */
    Proposal tidied(Register register, List<DraftStep> steps) {
        List<NumberedChange> changes = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            int row = i + 1;
            try {
                StepChanges.of(
                                steps.get(i),
                                () -> proposals.tidied(register, changes).after())
                        .forEach(change -> changes.add(new NumberedChange(row, change)));
            } catch (Refusal refusal) {
                refusal.problems().forEach(problem -> problems.add(problem.at(row)));
            }
        }
        Proposal proposal = proposals.tidied(register, changes);
        problems.addAll(proposal.problems());
        return new Proposal(register, proposal.after(), proposal.changes(), problems);
    }

    DraftPreview preview(List<DraftStep> steps) {
        Proposal proposal = tidied(history.current(), steps).checked();
        LocalDate day = proposal.changes().stream()
                .map(numbered -> numbered.change().effective())
                .max(Comparator.naturalOrder())
                .orElseGet(() -> LocalDate.now(clock));
        return new DraftPreview(
                proposal.changes().size(),
                proposal.changes().stream()
                        .limit(CHANGES_SHOWN)
                        .map(change -> Differences.describe(change, proposal.before()))
                        .toList(),
                proposal.problems(),
                day,
                effects(proposal, day),
                proposal.before().revision());
    }

    private List<DraftPreview.Effect> effects(Proposal proposal, LocalDate day) {
        Map<String, DepartmentCost> before = costs(proposal.before(), day);
        Map<String, DepartmentCost> after = costs(proposal.after(), day);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .sorted()
                .map(key -> {
                    DepartmentCost any = requireNonNullElseGet(after.get(key), () -> requireNonNull(before.get(key)));
                    var none = new DepartmentCost(
                            any.code(),
                            any.name(),
                            any.currency(),
                            0,
                            0,
                            BigDecimal.valueOf(0, any.monthlyCost().scale()));
                    DepartmentCost old = before.getOrDefault(key, none);
                    DepartmentCost now = after.getOrDefault(key, none);
                    return new DraftPreview.Effect(
                            any.name(),
                            any.currency(),
                            old.headcount(),
                            now.headcount(),
                            old.monthlyCost(),
                            now.monthlyCost());
                })
                .filter(effect -> effect.headcountBefore() != effect.headcountAfter()
                        || effect.costChange().signum() != 0)
                .toList();
    }

    private Map<String, DepartmentCost> costs(Register register, LocalDate day) {
        return SalaryCosts.of(register, day, currencies).stream()
                .collect(Collectors.toMap(cost -> cost.currency() + cost.code(), cost -> cost));
    }
}
