package dev.muster.ejb.changes;

import dev.muster.common.people.Field;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds people who would manage themselves, or departments that would contain themselves, on any day. */
final class Loops {
    /** @param members each points to the next, and the last to the first */
    record Loop(LocalDate from, List<String> members) {}

    private final Timelines timelines;
    private final Field link;
    private final Map<String, Set<String>> above = new LinkedHashMap<>();

    private Loops(Timelines timelines, Field link) {
        this.timelines = timelines;
        this.link = link;
    }

    /** The loops that can be reached from the given subjects. */
    static List<Loop> from(Collection<String> subjects, Timelines timelines, Field link) {
        var loops = new Loops(timelines, link);
        loops.explore(subjects);
        Set<String> suspects = loops.suspects();
        List<Loop> found = new ArrayList<>();
        for (String subject : List.copyOf(suspects)) {
            // A loop begins on a day on which a stretch of one of its members begins.
            for (Stretch stretch : timelines.of(subject).stretches()) {
                loops.through(subject, stretch.from(), suspects).ifPresent(loop -> {
                    found.add(loop);
                    loop.members().forEach(suspects::remove);
                });
            }
        }
        return found;
    }

    private void explore(Collection<String> subjects) {
        Deque<String> waiting = new ArrayDeque<>(subjects);
        while (!waiting.isEmpty()) {
            String subject = waiting.remove();
            if (!above.containsKey(subject)) {
                Set<String> links = timelines.of(subject).stretches().stream()
                        .map(stretch -> stretch.text(link))
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet());
                above.put(subject, links);
                waiting.addAll(links);
            }
        }
    }

    /**
     * Those who could be on a loop if dates did not matter. Peeling off everyone whom nobody points to usually leaves
     * nobody, so that even a very deep hierarchy is checked in linear time.
     */
    private Set<String> suspects() {
        Map<String, Integer> pointedTo = new HashMap<>();
        above.values().forEach(links -> links.forEach(target -> pointedTo.merge(target, 1, Integer::sum)));
        Set<String> suspects = new LinkedHashSet<>(above.keySet());
        Deque<String> leaves = suspects.stream()
                .filter(subject -> !pointedTo.containsKey(subject))
                .collect(Collectors.toCollection(ArrayDeque::new));
        while (!leaves.isEmpty()) {
            String leaf = leaves.remove();
            suspects.remove(leaf);
            for (String target : above.getOrDefault(leaf, Set.of())) {
                if (pointedTo.merge(target, -1, Integer::sum) == 0) {
                    leaves.add(target);
                }
            }
        }
        return suspects;
    }

    private Optional<Loop> through(String start, LocalDate day, Set<String> suspects) {
        Set<String> path = new LinkedHashSet<>();
        String next = start;
        while (next != null && suspects.contains(next) && path.add(next)) {
            Stretch stretch = timelines.of(next).on(day);
            next = stretch == null ? null : stretch.text(link);
        }
        return !path.isEmpty() && start.equals(next) ? Optional.of(new Loop(day, List.copyOf(path))) : Optional.empty();
    }
}
