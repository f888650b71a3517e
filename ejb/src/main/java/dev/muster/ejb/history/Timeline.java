package dev.muster.ejb.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Everything recorded about one person or department, and what follows from it day by day. Immutable.
 *
 * <p>Fields are independent: on each day a field has the value of the change with the latest effective date, and of
 * two on the same date, the one recorded later.
 */
public final class Timeline {
    private final String subject;
    private final List<Entry> entries;
    private final List<Stretch> stretches;
    private final List<Entry> misfits;

    private Timeline(String subject, List<Entry> entries) {
        var replay = new Replay(subject, inForce(entries));
        this.subject = subject;
        this.entries = List.copyOf(entries);
        this.stretches = List.copyOf(replay.stretches());
        this.misfits = List.copyOf(replay.misfits());
    }

    static Timeline empty(String subject) {
        return new Timeline(subject, List.of());
    }

    Timeline plus(List<Entry> later) {
        List<Entry> all = new ArrayList<>(entries);
        all.addAll(later);
        return new Timeline(subject, all);
    }

    Timeline asKnownAt(int revision) {
        return revision() <= revision
                ? this
                : new Timeline(
                        subject,
                        entries.stream()
                                .filter(entry -> entry.revision() <= revision)
                                .toList());
    }

    public String subject() {
        return subject;
    }

    /** The revision of the latest entry; 0 if there is none. */
    public int revision() {
        return entries.isEmpty() ? 0 : entries.get(entries.size() - 1).revision();
    }

    /** Whether the person was ever hired, or the department ever created. */
    public boolean exists() {
        return !stretches.isEmpty();
    }

    /** In order of date, with gaps between employments. */
    public List<Stretch> stretches() {
        return stretches;
    }

    public List<Employment> employments() {
        return stretches.stream().map(Stretch::employment).distinct().toList();
    }

    /** Every entry in the order recorded, withdrawn ones included. */
    public List<Entry> entries() {
        return entries;
    }

    /** The changes that have not been undone, in the order recorded. */
    public List<Entry> changes() {
        return inForce(entries);
    }

    /** Changes without effect, such as a hire of someone employed or a raise dated after the last day. */
    public List<Entry> misfits() {
        return misfits;
    }

    public @Nullable Stretch on(LocalDate day) {
        Stretch latest = latestBy(day);
        return latest == null || latest.to().isBefore(day) ? null : latest;
    }

    /** The stretch of that day, or the last one of someone who had left by then. */
    public @Nullable Stretch latestBy(LocalDate day) {
        for (int i = stretches.size() - 1; i >= 0; i--) {
            if (!stretches.get(i).from().isAfter(day)) {
                return stretches.get(i);
            }
        }
        return null;
    }

    /** Like {@link #latestBy}, but before the hire date it gives the first stretch. */
    public @Nullable Stretch nearest(LocalDate day) {
        Stretch latest = latestBy(day);
        return latest == null && exists() ? stretches.get(0) : latest;
    }

    /** False for someone who is employed on the day, or has yet to start for the first time. */
    public boolean hasLeftBy(LocalDate day) {
        return !exists() || (latestBy(day) != null && on(day) == null);
    }

    public String nameOn(LocalDate day) {
        Stretch nearest = nearest(day);
        return nearest == null ? subject : nearest.name();
    }

    /** The first day of a range that has no stretch passing the test. */
    public Optional<LocalDate> firstGap(LocalDate first, LocalDate last, Predicate<Stretch> test) {
        LocalDate day = first;
        for (Stretch stretch : stretches) {
            if (stretch.overlaps(day, day) && test.test(stretch)) {
                day = stretch.to().plusDays(1);
            }
        }
        return day.isAfter(last) ? Optional.empty() : Optional.of(day);
    }

    private static List<Entry> inForce(List<Entry> entries) {
        Set<Long> withdrawn = new HashSet<>();
        for (Entry entry : entries) {
            if (entry.reversal() && !withdrawn.remove(entry.changeSet())) {
                withdrawn.add(entry.changeSet());
            }
        }
        return entries.stream()
                .filter(entry -> !entry.reversal() && !withdrawn.contains(entry.changeSet()))
                .toList();
    }
}
