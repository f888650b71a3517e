package dev.muster.ejb.history;

import dev.muster.common.changes.Change;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.Field;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The timelines of all people, or of all departments, with indexes of every value that they have ever had.
 *
 * <p>It only grows, and readers look through a revision, so one thread may add while any number read. An index gives
 * candidates, which the reader checks against the day it wants.
 */
final class Shelf {
    static final List<Field> INDEXED =
            List.of(EmployeeField.EMAIL, EmployeeField.MANAGER, EmployeeField.DEPARTMENT, DepartmentField.PARENT);

    private static final Pattern GENERATED_NUMBER = Pattern.compile("[0-9]{1,9}");

    private final boolean searchable;
    private final Map<String, Integer> positions = new ConcurrentHashMap<>();
    private final Map<Field, Map<String, Postings>> byValue =
            INDEXED.stream().collect(Collectors.toUnmodifiableMap(field -> field, field -> new ConcurrentHashMap<>()));
    private final ConcurrentNavigableMap<String, Postings> byWord = new ConcurrentSkipListMap<>();
    private volatile AtomicReferenceArray<Timeline> timelines = new AtomicReferenceArray<>(16);
    private volatile int size;
    private volatile int highestNumber;

    Shelf(boolean searchable) {
        this.searchable = searchable;
    }

    @Nullable
    Timeline find(String subject) {
        Integer position = positions.get(subject);
        return position == null ? null : timelines.get(position);
    }

    Stream<Timeline> all() {
        return at(IntStream.range(0, size));
    }

    Stream<Timeline> at(IntStream places) {
        return places.mapToObj(position -> timelines.get(position));
    }

    IntStream everWith(Field field, String value) {
        Postings postings = Objects.requireNonNull(byValue.get(field)).get(indexKey(field, value));
        return postings == null ? IntStream.empty() : postings.stream().distinct();
    }

    BitSet everWithWordBeginning(String prefix) {
        var found = new BitSet();
        byWord.subMap(prefix, prefix + Character.MAX_VALUE).values().forEach(postings -> postings.addTo(found));
        return found;
    }

    int highestNumber() {
        return highestNumber;
    }

    /** Puts a timeline in the place of its predecessor, and indexes the entries that are new in it. */
    synchronized void put(Timeline timeline, List<Entry> added) {
        int position = positions.getOrDefault(timeline.subject(), size);
        if (position == timelines.length()) {
            var larger = new AtomicReferenceArray<Timeline>(position * 2);
            IntStream.range(0, position).forEach(i -> larger.set(i, timelines.get(i)));
            timelines = larger;
        }
        timelines.set(position, timeline);
        if (position == size) {
            size = position + 1;
            positions.put(timeline.subject(), position);
            if (GENERATED_NUMBER.matcher(timeline.subject()).matches()) {
                highestNumber = Math.max(highestNumber, Integer.parseInt(timeline.subject()));
            }
        }
        added.forEach(entry -> index(entry.change(), position));
    }

    private void index(Change change, int position) {
        byValue.forEach((field, index) -> {
            String value = change.set().text(field);
            if (value != null) {
                index.computeIfAbsent(indexKey(field, value), key -> new Postings())
                        .add(position);
            }
        });
        if (searchable) {
            Stretch.searchWords(change).forEach(word -> byWord.computeIfAbsent(word, key -> new Postings())
                    .add(position));
        }
    }

    private static String indexKey(Field field, String value) {
        return field == EmployeeField.EMAIL ? value.toLowerCase(Locale.ROOT) : value;
    }
}
