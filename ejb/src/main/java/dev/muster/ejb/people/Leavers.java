package dev.muster.ejb.people;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.people.Termination;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.history.History;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

@Stateless
@RolesAllowed(Roles.HR)
public class Leavers {
    @Inject
    private History history;

    @Inject
    private ChangeSets changeSets;

    /** How many people need another manager if this person leaves after that day. */
    public long reportsAfter(String number, LocalDate lastDay) {
        return Handover.of(history.current().people(), number, lastDay, null).stream()
                .map(Change::subject)
                .distinct()
                .count();
    }

    /** Ends an employment and hands the leaver's reports over, in one change set. */
    public ChangeSetView terminate(String number, Termination termination) {
        List<Change> changes = new ArrayList<>();
        changes.add(Change.terminate(number, termination.lastDay()));
        changes.addAll(Handover.of(history.lock().people(), number, termination.lastDay(), termination.reportsTo()));
        return changeSets.submit(new ChangeSetRequest(termination.reason(), changes, termination.basedOn()));
    }
}
