package dev.muster.ejb.history;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;

/** Every revision so far, in memory. It gives the register as it was at any of them. */
public final class Chronicle {
    private final Shelf people = new Shelf(true);
    private final Shelf departments = new Shelf(false);
    private final NavigableMap<Instant, Integer> revisionsByMoment = new ConcurrentSkipListMap<>();
    private volatile int latest;

    public int latest() {
        return latest;
    }

    public synchronized void add(Revision revision, Instant recordedAt) {
        if (revision.number() != latest + 1) {
            throw new IllegalStateException("Revision " + revision.number() + " does not follow " + latest);
        }
        shelve(people, revision.entriesBySubject(false));
        shelve(departments, revision.entriesBySubject(true));
        revisionsByMoment.put(recordedAt, revision.number());
        latest = revision.number();
    }

    public Register at(int revision) {
        return new Register(
                revision, new Timelines(people, revision, null), new Timelines(departments, revision, null));
    }

    public int revisionAt(Instant moment) {
        Map.Entry<Instant, Integer> found = revisionsByMoment.floorEntry(moment);
        return found == null ? 0 : found.getValue();
    }

    private static void shelve(Shelf shelf, Map<String, List<Entry>> added) {
        added.forEach((subject, entries) -> {
            Timeline before = Objects.requireNonNullElseGet(shelf.find(subject), () -> Timeline.empty(subject));
            // An addition that failed half-way, for want of memory, must not count twice when it is tried again.
            if (before.revision() < entries.get(0).revision()) {
                shelf.put(before.plus(entries), entries);
            }
        });
    }
}
