package dev.muster.ejb.changes;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeView;
import dev.muster.common.changes.FieldDifference;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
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

    /** A change beside what the register says without it, on the day that it takes effect. */
    public static ChangeView describe(NumberedChange numbered, Register before) {
        Change change = numbered.change();
        Timeline subject = before.subjectOf(change);
        String name =
                subject.exists() ? subject.nameOn(change.effective()) : Stretch.nameIn(change.set(), change.subject());
        return new ChangeView(
                numbered.row(),
                change.type(),
                change.subject(),
                name,
                change.effective(),
                of(valuesOn(before, change), change.set()));
    }

    /** What becomes of a change's fields when it is withdrawn, or restored. */
    static ChangeView describeReversal(NumberedChange numbered, Register before, Register after) {
        Change change = numbered.change();
        FieldValues.Builder outcome = FieldValues.builder();
        change.set()
                .keys()
                .forEach(key -> outcome.set(key, valuesOn(after, change).text(key)));
        ChangeView original = describe(numbered, before);
        return new ChangeView(
                original.row(),
                change.type(),
                change.subject(),
                original.name(),
                change.effective(),
                of(valuesOn(before, change), outcome.build()));
    }

    private static FieldValues valuesOn(Register register, Change change) {
        Stretch stretch = register.subjectOf(change).latestBy(change.effective());
        return stretch == null ? FieldValues.NONE : stretch.values();
    }
}
