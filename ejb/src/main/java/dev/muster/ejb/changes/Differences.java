package dev.muster.ejb.changes;

import dev.muster.common.changes.FieldDifference;
import dev.muster.common.people.FieldValues;
import java.util.List;

public final class Differences {
    private Differences() {}

    /** What a change sets, beside what each field was until then. A field that was and stays empty is left out. */
    public static List<FieldDifference> of(FieldValues before, FieldValues change) {
        return change.keys().stream()
                .map(key -> new FieldDifference(key, before.text(key), change.text(key)))
                .filter(difference -> difference.before() != null || difference.after() != null)
                .toList();
    }
}
