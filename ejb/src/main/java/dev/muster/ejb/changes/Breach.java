package dev.muster.ejb.changes;

import dev.muster.common.people.Field;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.history.Entry;
import dev.muster.ejb.history.Timeline;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule of the organisation that does not hold.
 *
 * @param subject whose history breaks it
 * @param others the numbers or codes of those involved; the change at fault may be about one of them
 * @param misfit the change itself, where it is one that has no effect
 */
record Breach(Timeline subject, Problem problem, List<String> others, @Nullable Entry misfit) {
    static Breach of(Timeline subject, Field field, List<String> others, String code, Object... arguments) {
        return new Breach(subject, Problem.of(code, arguments).in(field.key()), others, null);
    }

    /** The subject's changes that the breach rests on, in the order recorded. */
    Stream<Entry> grounds() {
        String field = String.valueOf(problem.field());
        return misfit != null
                ? Stream.of(misfit)
                : subject.changes().stream()
                        .filter(entry -> entry.change().set().has(field));
    }
}
