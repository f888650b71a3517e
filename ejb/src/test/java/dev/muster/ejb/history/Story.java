package dev.muster.ejb.history;

import dev.muster.common.changes.Change;
import dev.muster.common.people.FieldValues;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A register that tests write to without a database. */
public final class Story {
    private final Chronicle chronicle = new Chronicle();
    private final Map<Long, List<NumberedChange>> sets = new HashMap<>();

    public static LocalDate day(String iso) {
        return LocalDate.parse(iso);
    }

    public static FieldValues set(String... keysAndValues) {
        FieldValues.Builder values = FieldValues.builder();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            values.set(keysAndValues[i], keysAndValues[i + 1]);
        }
        return values.build();
    }

    public static Change hire(String number, String on, String... fields) {
        return Change.hire(
                number,
                day(on),
                FieldValues.builder()
                        .set("lastName", number)
                        .setAll(set(fields))
                        .build());
    }

    public static Change update(String number, String on, String... fields) {
        return Change.update(number, day(on), set(fields));
    }

    public static Change terminate(String number, String lastDay) {
        return Change.terminate(number, day(lastDay));
    }

    public static Change department(String code, String on, String... fields) {
        return Change.department(code, day(on), set(fields));
    }

    /** Gives the set's id, which is also its revision. */
    public long record(Change... changes) {
        long id = chronicle.latest() + 1L;
        sets.put(id, NumberedChange.inOrder(List.of(changes)));
        add(id, false);
        return id;
    }

    public void reverse(long changeSet) {
        add(changeSet, true);
    }

    public List<NumberedChange> changesOf(long changeSet) {
        return sets.get(changeSet);
    }

    public Register now() {
        return at(chronicle.latest());
    }

    public Register at(long revision) {
        return chronicle.at((int) revision);
    }

    public Timeline person(String number) {
        return now().people().of(number);
    }

    private void add(long changeSet, boolean reversal) {
        int next = chronicle.latest() + 1;
        chronicle.add(new Revision(next, changeSet, reversal, sets.get(changeSet)), Instant.ofEpochSecond(next));
    }
}
