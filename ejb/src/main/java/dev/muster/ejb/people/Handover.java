package dev.muster.ejb.people;

import dev.muster.common.changes.Change;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.platform.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes that take a leaver's reports over, from the day after the last day. */
public final class Handover {
    private Handover() {}

    /**
     * A successor who is one of the reports takes the leaver's own manager. Moves to the leaver that are scheduled for
     * later are redirected too.
     *
     * @param successor null leaves the reports without a manager
     */
    public static List<Change> of(Timelines people, String leaver, LocalDate lastDay, @Nullable String successor) {
        Stretch leaving = people.of(leaver).on(lastDay);
        if (leaving == null) {
            return List.of();
        }
        LocalDate handover = lastDay.plusDays(1);
        List<Change> changes = new ArrayList<>();
        people.everWith(EmployeeField.MANAGER, leaver).forEach(report -> {
            String next = report.subject().equals(successor) ? leaving.text(EmployeeField.MANAGER) : successor;
            report.stretches().stream()
                    .filter(stretch -> leaver.equals(stretch.text(EmployeeField.MANAGER))
                            && stretch.overlaps(handover, leaving.employment().end()))
                    .forEach(stretch -> changes.add(Change.update(
                            report.subject(),
                            Days.later(handover, stretch.from()),
                            FieldValues.of(EmployeeField.MANAGER, next))));
        });
        return changes;
    }
}
