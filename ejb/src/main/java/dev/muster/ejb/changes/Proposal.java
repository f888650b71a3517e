package dev.muster.ejb.changes;

import dev.muster.common.changes.Change;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Entry;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Changes tried against a register, without recording anything.
 *
 * @param changes with their values as they would be stored
 * @param after the register that would result; it means little while there are problems
 * @param problems everything that stands in the way, in order of row
 */
public record Proposal(Register before, Register after, List<NumberedChange> changes, List<Problem> problems) {
    /** With the problems that each change has by itself. */
    public static Proposal tidied(Register register, ChangeForm form, List<NumberedChange> changes) {
        List<Problem> problems = new ArrayList<>();
        List<NumberedChange> tidied = new ArrayList<>(changes.size());
        for (NumberedChange numbered : changes) {
            Change change = form.tidy(numbered.change(), problem -> problems.add(problem.at(numbered.row())));
            if (ChangeForm.isIdentifier(change.subject())) {
                tidied.add(new NumberedChange(numbered.row(), change));
            }
        }
        return new Proposal(register, register.with(Register.PROPOSAL, tidied), tidied, problems);
    }

    /** For changes that have been through a {@link ChangeForm} already. */
    public static Proposal ofTidy(Register register, List<NumberedChange> changes) {
        return new Proposal(register, register.with(Register.PROPOSAL, changes), changes, List.of()).checked();
    }

    /** Adds the rules that the organisation as a whole would break. */
    public Proposal checked() {
        List<Problem> all = new ArrayList<>(problems);
        List<Breach> breaches = new ArrayList<>();
        changes.stream()
                .map(numbered -> after.subjectOf(numbered.change()))
                .distinct()
                .forEach(timeline -> timeline.misfits().stream()
                        // An earlier change that a termination makes moot is no fault.
                        .filter(misfit -> misfit.revision() == after.revision())
                        .forEach(misfit -> breaches.add(Misfits.explain(timeline, misfit))));
        breaches.addAll(OrganisationRules.check(before, after, changes));

        // A value that was refused is missing from the result, which is not a second fault.
        Set<String> refused = problems.stream().map(Proposal::place).collect(Collectors.toSet());
        breaches.stream()
                .map(breach -> breach.problem().at(rowOf(breach, after)))
                .filter(problem -> !refused.contains(place(problem)))
                .forEach(all::add);
        all.sort(Comparator.comparing(problem -> Objects.requireNonNullElse(problem.row(), 0)));
        return new Proposal(before, after, changes, all);
    }

    /**
     * @param revision the state of the register that the author saw
     * @throws Refusal if anybody concerned has been changed since
     */
    public void requireNoEditSince(@Nullable Integer revision) {
        List<Problem> conflicts = revision == null
                ? List.of()
                : changes.stream()
                        .map(numbered -> before.subjectOf(numbered.change()))
                        .filter(timeline -> timeline.revision() > revision)
                        .distinct()
                        .map(timeline ->
                                Problem.of("changes.newerEdit", OrganisationRules.label(timeline, Stretch.OPEN)))
                        .toList();
        if (!conflicts.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, conflicts);
        }
    }

    private static String place(Problem problem) {
        return problem.row() + ":" + problem.field();
    }

    /** The proposed change most to blame: one that sets the field, else one about anybody involved. */
    private static @Nullable Integer rowOf(Breach breach, Register after) {
        Stream<Entry> aboutOthers = breach.others().stream()
                .flatMap(other ->
                        Stream.of(after.people().of(other), after.departments().of(other)))
                .flatMap(timeline -> timeline.entries().stream());
        return Stream.concat(breach.grounds(), Stream.concat(breach.subject().entries().stream(), aboutOthers))
                .filter(entry -> entry.revision() == after.revision())
                .map(Entry::row)
                .findFirst()
                .orElse(null);
    }
}
