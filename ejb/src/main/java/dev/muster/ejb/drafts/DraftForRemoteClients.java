package dev.muster.ejb.drafts;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.drafts.DraftPreview;
import dev.muster.common.drafts.DraftStep;
import dev.muster.common.drafts.DraftSubmission;
import dev.muster.common.drafts.RemoteDraft;
import dev.muster.common.drafts.SavedDraft;
import dev.muster.common.problem.Refusal;
import dev.muster.common.remote.Parcel;
import dev.muster.ejb.platform.Caller;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Remove;
import jakarta.ejb.Stateful;
import jakarta.ejb.StatefulTimeout;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

@Stateful(name = "RemoteDraft")
@StatefulTimeout(value = 1, unit = TimeUnit.HOURS)
@RolesAllowed(Roles.HR)
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class DraftForRemoteClients implements RemoteDraft, Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Draft draft;

    @Inject
    private Submissions submissions;

    @Inject
    private Caller caller;

    private @Nullable String owner;

    @Override
    public void stage(Parcel<DraftStep> step) {
        own().stage(step.open());
    }

    @Override
    public void unstage(int step) {
        own().unstage(step);
    }

    @Override
    public Parcel<List<DraftStep>> steps() {
        return Parcel.of(own().steps());
    }

    @Override
    public Parcel<DraftPreview> preview() {
        return Parcel.of(own().preview());
    }

    @Override
    public Parcel<SavedDraft> save(String name) {
        return Parcel.of(own().save(name));
    }

    @Override
    public Parcel<SavedDraft> resume(long id) {
        return Parcel.of(own().resume(id));
    }

    @Override
    public Parcel<ChangeSetView> submit(Parcel<DraftSubmission> submission) {
        return Parcel.of(submissions.submit(own(), submission.open()));
    }

    @Override
    @Remove(retainIfException = true)
    public void close() {
        own();
    }

    /** A reference can be handed on, and four eyes rest on knowing the author. */
    private Draft own() {
        owner = requireNonNullElse(owner, caller.name());
        if (!owner.equals(caller.name())) {
            throw Refusal.forbidden("general.forbidden");
        }
        return draft;
    }
}
