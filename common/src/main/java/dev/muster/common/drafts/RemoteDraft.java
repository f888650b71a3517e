package dev.muster.common.drafts;

import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.problem.Refusal;
import dev.muster.common.remote.Parcel;
import jakarta.ejb.Remote;
import java.util.List;

/** A reorganisation in the making. Each lookup gives a new draft, which belongs to whoever calls it first. */
@Remote
public interface RemoteDraft {
    void stage(Parcel<DraftStep> step);

    /** @param step counted from 1 */
    void unstage(int step);

    Parcel<List<DraftStep>> steps();

    Parcel<DraftPreview> preview();

    Parcel<SavedDraft> save(String name);

    Parcel<SavedDraft> resume(long id);

    /** @throws Refusal with every problem; the draft then keeps its steps */
    Parcel<ChangeSetView> submit(Parcel<DraftSubmission> submission);

    void close();
}
