package dev.muster.ejb.changes;

import dev.muster.common.problem.Problem;
import dev.muster.ejb.history.Entry;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Withdraws a set's changes, or restores them, and finds what rests on things staying as they are.
 *
 * @param dependents the other sets that would lose their effect or break a rule
 * @param problems the rules that would be broken
 */
record Reversal(Register after, SortedSet<Long> dependents, List<Problem> problems) {
    static Reversal of(Register before, long source, List<NumberedChange> changes) {
        Register after = before.reversing(source, changes);
        List<Breach> breaches = new ArrayList<>();
        changes.stream()
                .map(numbered -> after.subjectOf(numbered.change()))
                .distinct()
                .forEach(timeline -> timeline.misfits().stream()
                        .filter(misfit ->
                                !before.subjectOf(misfit.change()).misfits().contains(misfit))
                        .forEach(misfit -> breaches.add(Misfits.explain(timeline, misfit))));
        breaches.addAll(OrganisationRules.check(before, after, changes));
        return new Reversal(
                after,
                breaches.stream()
                        .flatMap(Breach::grounds)
                        .map(Entry::changeSet)
                        .filter(id -> id != source)
                        .collect(Collectors.toCollection(TreeSet::new)),
                breaches.stream().map(Breach::problem).distinct().toList());
    }
}
