package dev.muster.ejb.history;

import dev.muster.common.changes.Change;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One step of the register: a set's changes added, or else reversed. */
public record Revision(int number, long changeSet, boolean reversal, List<NumberedChange> changes) {
    Map<String, List<Entry>> entriesBySubject(boolean departments) {
        Map<String, List<Entry>> bySubject = new LinkedHashMap<>();
        for (NumberedChange numbered : changes) {
            Change change = numbered.change();
            if (change.aboutDepartment() == departments) {
                List<Entry> entries = bySubject.computeIfAbsent(change.subject(), subject -> new ArrayList<>(2));
                // One reversal covers all of a set's changes to a subject.
                if (!reversal || entries.isEmpty()) {
                    entries.add(new Entry(number, changeSet, numbered.row(), change, reversal));
                }
            }
        }
        return bySubject;
    }
}
