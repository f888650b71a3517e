package dev.muster.web.changes;

import static java.util.Objects.requireNonNull;

import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.changes.ChangeView;
import dev.muster.common.changes.Decision;
import dev.muster.common.paging.Page;
import dev.muster.ejb.changes.ChangeLog;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Pager;
import dev.muster.web.shell.Redirects;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class ChangeSetPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private ChangeLog log;

    @Inject
    private ChangeSets changeSets;

    @Inject
    private Pager pager;

    @Inject
    private Notices notices;

    private @Nullable ChangeSetView set;
    private @Nullable Page<ChangeView> changes;

    private String comment = "";

    public void load() {
        set = log.get(Inputs.id("id"));
        changes = log.changes(set.id(), pager.paging());
    }

    public String approve() {
        return show(changeSets.approve(getSet().id(), decision()), "changes.approved");
    }

    public String reject() {
        return show(changeSets.reject(getSet().id(), decision()), "changes.rejected");
    }

    public String withdraw() {
        return show(changeSets.withdraw(getSet().id()), "changes.withdrawn");
    }

    public String undo() {
        ChangeSetView undo = changeSets.undo(getSet().id(), decision());
        return show(undo, undo.status() == ChangeSetStatus.APPLIED ? "changes.undone" : "people.awaitingApproval");
    }

    /** The last moment at which the register did not know of the set. */
    public Instant getJustBefore() {
        return getSet().recordedAt().minus(1, ChronoUnit.MICROS);
    }

    private Decision decision() {
        return new Decision(Inputs.orNull(comment));
    }

    private String show(ChangeSetView outcome, String textKey) {
        notices.success(textKey);
        return Redirects.to("/changes/set", "id", outcome.id());
    }

    public ChangeSetView getSet() {
        return requireNonNull(set);
    }

    public Page<ChangeView> getChanges() {
        return requireNonNull(changes);
    }

    public String getComment() {
        return comment;
    }

    public void setComment(String comment) {
        this.comment = comment;
    }
}
