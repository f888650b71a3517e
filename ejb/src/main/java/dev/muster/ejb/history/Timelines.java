package dev.muster.ejb.history;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.Field;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The people, or the departments, of one {@link Register}. */
public final class Timelines {
    private final Shelf recorded;
    private final int revision;

    /** Timelines that stand in for recorded ones in a register that is only proposed. */
    private final @Nullable Shelf proposed;

    Timelines(Shelf recorded, int revision, @Nullable Shelf proposed) {
        this.recorded = recorded;
        this.revision = revision;
        this.proposed = proposed;
    }

    /** Gives an empty timeline for a subject that is unknown. */
    public Timeline of(String subject) {
        Timeline found = proposed == null ? null : proposed.find(subject);
        if (found != null) {
            return found;
        }
        found = recorded.find(subject);
        return found == null ? Timeline.empty(subject) : found.asKnownAt(revision);
    }

    /** All who exist, at any time. */
    public Stream<Timeline> all() {
        return select(Shelf::all).filter(Timeline::exists);
    }

    public Stream<Stretch> on(LocalDate day) {
        return select(Shelf::all).map(timeline -> timeline.on(day)).filter(Objects::nonNull);
    }

    /** Those with this manager, department or parent department on a day. */
    public Stream<Stretch> on(LocalDate day, Field field, String value) {
        return everWith(field, value)
                .map(timeline -> timeline.on(day))
                .filter(stretch -> stretch != null && value.equals(stretch.text(field)));
    }

    /** At least those who have this e-mail address, manager, department or parent department on some day. */
    public Stream<Timeline> everWith(Field field, String value) {
        return select(shelf -> shelf.at(shelf.everWith(field, value)));
    }

    /**
     * At least those who match every term of a search on some day.
     *
     * @param terms one or more
     */
    public Stream<Timeline> candidatesFor(List<SearchTerm> terms) {
        return select(shelf -> {
            if (shelf.equals(proposed)) {
                return shelf.all();
            }
            BitSet all = candidates(terms.get(0));
            terms.stream().skip(1).forEach(term -> all.and(candidates(term)));
            return shelf.at(all.stream());
        });
    }

    /** The highest employee number ever used that consists of digits. */
    public int highestNumber() {
        return Math.max(recorded.highestNumber(), proposed == null ? 0 : proposed.highestNumber());
    }

    Timelines proposing(Map<String, List<Entry>> added) {
        var shelf = new Shelf(false);
        if (proposed != null) {
            proposed.all().forEach(timeline -> shelf.put(timeline, timeline.entries()));
        }
        added.forEach((subject, entries) -> {
            Timeline timeline = of(subject).plus(entries);
            shelf.put(timeline, timeline.entries());
        });
        return new Timelines(recorded, revision, shelf);
    }

    /** Includes those who ceased to exist, because their hire was undone. */
    public Stream<Timeline> changedSince(int earlierRevision) {
        return select(Shelf::all).filter(timeline -> timeline.revision() > earlierRevision);
    }

    private BitSet candidates(SearchTerm term) {
        BitSet found = recorded.everWithWordBeginning(term.prefix());
        term.departments().forEach(code -> recorded.everWith(EmployeeField.DEPARTMENT, code)
                .forEach(found::set));
        return found;
    }

    private Stream<Timeline> select(Function<Shelf, Stream<Timeline>> query) {
        Stream<Timeline> known = query.apply(recorded).map(timeline -> timeline.asKnownAt(revision));
        Shelf standIns = proposed;
        return standIns == null
                ? known
                : Stream.concat(
                        known.filter(timeline -> standIns.find(timeline.subject()) == null), query.apply(standIns));
    }
}
