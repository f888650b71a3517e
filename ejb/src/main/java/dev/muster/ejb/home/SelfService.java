package dev.muster.ejb.home;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.home.OwnChange;
import dev.muster.common.home.StatusLine;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.problem.Refusal;
import dev.muster.common.text.Messages;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.access.Viewers;
import dev.muster.ejb.changes.ChangeRecorder;
import dev.muster.ejb.changes.ChangeSetHeadings;
import dev.muster.ejb.changes.Proposals;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.people.StatusLines;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Days;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** For an account that belongs to someone on the register. */
@Stateless
@RolesAllowed(Roles.STAFF)
public class SelfService {
    @Inject
    private Viewers viewers;

    @Inject
    private History history;

    @Inject
    private Proposals proposals;

    @Inject
    private ChangeRecorder recorder;

    @Inject
    private ChangeSetHeadings headings;

    @Inject
    private StatusLines statusLines;

    @Inject
    private Caller caller;

    /** It waits for hr whether or not four eyes are on, because a new bank account is how pay gets stolen. */
    public ChangeSetView propose(OwnChange change) {
        Register register = history.lock();
        Viewer viewer = viewers.current();
        String number = own(viewer);
        if (!OwnChange.FIELDS.stream()
                .map(EmployeeField::key)
                .toList()
                .containsAll(change.set().keys())) {
            throw Refusal.forbidden("people.notOwnField");
        }
        LocalDate day = Days.later(
                viewer.today(), register.people().of(number).stretches().get(0).from());
        return recorder.recordForApproval(
                Messages.text(Locale.ENGLISH, "people.ownReason", number),
                proposals.of(register, List.of(Change.update(number, day, change.set()))));
    }

    /** The caller's latest change sets. */
    public List<ChangeSetView> proposed() {
        return headings.latestBy(caller.name());
    }

    public StatusLine setStatusLine(StatusLine status) {
        Constraints.require(status);
        history.lock();
        statusLines.set(own(viewers.current()), status.line().strip());
        return status;
    }

    private static String own(Viewer viewer) {
        if (viewer.employee() == null) {
            throw Refusal.conflict("people.notLinked");
        }
        return viewer.employee();
    }
}
