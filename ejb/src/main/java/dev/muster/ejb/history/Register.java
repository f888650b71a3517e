package dev.muster.ejb.history;

import dev.muster.common.changes.Change;
import java.util.List;

/**
 * All people and departments on every day, as known at one revision. It never changes, so whoever holds it reads a
 * consistent state without locks.
 */
public record Register(int revision, Timelines people, Timelines departments) {
    /** The id that changes carry while they are only being tried. */
    public static final long PROPOSAL = 0;

    /** The register that would result if these changes were recorded. */
    public Register with(long changeSet, List<NumberedChange> changes) {
        return next(new Revision(revision + 1, changeSet, false, changes));
    }

    /** The register that would result if a recorded set were withdrawn, or restored if it stands withdrawn. */
    public Register reversing(long changeSet, List<NumberedChange> changes) {
        return next(new Revision(revision + 1, changeSet, true, changes));
    }

    public Timeline subjectOf(Change change) {
        return (change.aboutDepartment() ? departments : people).of(change.subject());
    }

    private Register next(Revision proposal) {
        return new Register(
                proposal.number(),
                people.proposing(proposal.entriesBySubject(false)),
                departments.proposing(proposal.entriesBySubject(true)));
    }
}
