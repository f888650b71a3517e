package dev.muster.ejb.changes;

import dev.muster.common.changes.Change;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.history.Entry;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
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
    public static Proposal of(Register register, ChangeForm form, List<NumberedChange> changes) {
        List<Problem> problems = new ArrayList<>();
        List<NumberedChange> tidied = new ArrayList<>(changes.size());
        for (NumberedChange numbered : changes) {
            Change change = form.tidy(numbered.change(), problem -> problems.add(problem.at(numbered.row())));
            if (ChangeForm.isIdentifier(change.subject())) {
                tidied.add(new NumberedChange(numbered.row(), change));
            }
        }
        return checked(register, tidied, problems);
    }

    /** For changes that have been through a {@link ChangeForm} already. */
    public static Proposal ofTidy(Register register, List<NumberedChange> changes) {
        return checked(register, changes, new ArrayList<>());
    }

    private static Proposal checked(Register before, List<NumberedChange> changes, List<Problem> problems) {
        Register after = before.with(Register.PROPOSAL, changes);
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
                .forEach(problems::add);
        problems.sort(Comparator.comparing(problem -> Objects.requireNonNullElse(problem.row(), 0)));
        return new Proposal(before, after, changes, problems);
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
