package dev.muster.ejb.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Story;
import dev.muster.ejb.history.Stretch;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Compares the register with a model that keeps a plain list of what was recorded, and reads all of it for each
 * answer.
 */
class HistoryModelTest {
    private static final List<String> PEOPLE = List.of("A", "B", "C");
    private static final List<String> FIELDS = List.of("title", "location", "manager");
    private static final LocalDate START = LocalDate.of(2026, 1, 1);
    private static final int DAYS = 12;

    /** @param undoes the position of the set that this one takes back, or -1 */
    private record Recorded(List<Change> changes, int undoes) {}

    @Property(tries = 300, seed = "20260101")
    void everyDayAsKnownAtEveryMomentAgreesWithTheModel(@ForAll long seed) {
        var random = new Random(seed);
        var story = new Story();
        List<Recorded> log = new ArrayList<>();
        for (int attempt = 0; attempt < 60; attempt++) {
            if (!log.isEmpty() && random.nextInt(4) == 0) {
                tryUndo(random.nextInt(log.size()), story, log);
            } else {
                List<Change> changes = Stream.generate(() -> change(random))
                        .limit(1 + random.nextInt(2))
                        .toList();
                if (Proposal.ofTidy(story.now(), NumberedChange.inOrder(changes))
                        .problems()
                        .isEmpty()) {
                    story.record(changes.toArray(Change[]::new));
                    log.add(new Recorded(changes, -1));
                }
            }
        }
        for (int known = 0; known <= log.size(); known++) {
            for (LocalDate day :
                    START.minusDays(1).datesUntil(START.plusDays(DAYS + 1)).toList()) {
                for (String person : PEOPLE) {
                    Stretch actual = story.at(known).people().of(person).on(day);
                    assertThat(actual == null ? null : actual.values())
                            .as("%s on %s after %d sets", person, day, known)
                            .isEqualTo(model(log.subList(0, known), person, day));
                    assertThat(Stream.iterate(actual, Objects::nonNull, above -> managerOf(above, story.now(), day))
                                    .skip(1)
                                    .limit(known == log.size() ? PEOPLE.size() : 0))
                            .noneMatch(above -> above.subject().equals(person));
                }
            }
        }
    }

    private static Stretch managerOf(Stretch person, Register register, LocalDate day) {
        String manager = person.text(EmployeeField.MANAGER);
        return manager == null ? null : register.people().of(manager).on(day);
    }

    private static void tryUndo(int position, Story story, List<Recorded> log) {
        int source = position;
        while (log.get(source).undoes() >= 0) {
            source = log.get(source).undoes();
        }
        if (log.stream().noneMatch(set -> set.undoes() == position)
                && Reversal.of(story.now(), source + 1, story.changesOf(source + 1))
                        .problems()
                        .isEmpty()) {
            story.reverse(source + 1);
            log.add(new Recorded(List.of(), position));
        }
    }

    private static Change change(Random random) {
        String person = PEOPLE.get(random.nextInt(PEOPLE.size()));
        LocalDate day = START.plusDays(random.nextInt(DAYS));
        FieldValues set = Story.set(
                FIELDS.get(random.nextInt(FIELDS.size())),
                random.nextInt(5) == 0 ? null : PEOPLE.get(random.nextInt(PEOPLE.size())));
        return switch (random.nextInt(6)) {
            case 0, 1 -> Change.hire(person, day, set.with(EmployeeField.LAST_NAME, person));
            case 2 -> Change.terminate(person, day);
            default -> Change.update(person, day, set);
        };
    }

    private static FieldValues model(List<Recorded> log, String person, LocalDate day) {
        List<List<Change>> inForce = IntStream.range(0, log.size())
                .filter(position -> stands(log, position))
                .mapToObj(position -> log.get(position).changes().stream()
                        .filter(change -> change.subject().equals(person))
                        .toList())
                .toList();
        if (!employed(inForce, day)) {
            return null;
        }
        return inForce.stream()
                .flatMap(List::stream)
                .filter(change -> !change.effective().isAfter(day) && employed(inForce, change.effective()))
                .sorted(Comparator.comparing(Change::effective)
                        .thenComparing(change -> change.type() != ChangeType.HIRE))
                .map(Change::set)
                .reduce(FieldValues.NONE, FieldValues::after);
    }

    private static boolean stands(List<Recorded> log, int position) {
        return IntStream.range(0, log.size())
                .noneMatch(other -> log.get(other).undoes() == position && stands(log, other));
    }

    /** Hired by the day, and not let go before it by the same set or a later one. */
    private static boolean employed(List<List<Change>> sets, LocalDate day) {
        return IntStream.range(0, sets.size()).anyMatch(position -> sets.get(position).stream()
                .filter(hire ->
                        hire.type() == ChangeType.HIRE && !hire.effective().isAfter(day))
                .anyMatch(hire -> sets.stream()
                        .skip(position)
                        .flatMap(List::stream)
                        .noneMatch(end -> end.type() == ChangeType.TERMINATE
                                && !end.effective().isBefore(hire.effective())
                                && end.effective().isBefore(day))));
    }
}
