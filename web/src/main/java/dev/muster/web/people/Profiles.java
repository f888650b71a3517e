package dev.muster.web.people;

import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.web.shell.Format;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;

/** Where a form about a person leads once it is saved. */
@ApplicationScoped
class Profiles {

    @Inject
    private Notices notices;

    @Inject
    private Format format;

    /** @param textKey takes the effective date as its argument */
    String after(ChangeSetView changeSet, String number, LocalDate effective, String textKey) {
        if (changeSet.status() == ChangeSetStatus.AWAITING_APPROVAL) {
            notices.warning("people.awaitingApproval");
            return Redirects.to("/changes/set", "id", changeSet.id());
        }
        notices.success(textKey, format.day(effective));
        return Redirects.to("/people/profile", "number", number);
    }
}
