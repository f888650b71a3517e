package dev.muster.ejb.changes;

import dev.muster.common.changes.ChangeView;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.ejb.audit.ChangeDetails;
import dev.muster.ejb.history.ChangeRows;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Consumer;

/** Sets each change of a set beside the values that it replaced or, while it waits, would replace. */
@ApplicationScoped
class ChangeSetDetails implements ChangeDetails {
    @Inject
    private ChangeSetHeadings headings;

    @Inject
    private ChangeRows rows;

    @Inject
    private History history;

    Page<ChangeView> page(long id, Paging paging) {
        ChangeSet changeSet = headings.require(id);
        int size = changeSet.view().size();
        int start = (int) Math.min(paging.numberOr(0), size);
        int end = Math.min(start + paging.limit(), size);
        List<NumberedChange> changes = rows.between(changeSet.source(), start, end);
        int revision = history.revisionOf(id);
        Register before = revision == 0 ? history.current() : history.at(revision - 1);
        Register reversed = changeSet.undoes() == null ? null : before.reversing(changeSet.source(), changes);
        return new Page<>(
                size,
                changes.stream()
                        .map(change -> reversed == null
                                ? Differences.describe(change, before)
                                : Differences.describeReversal(change, before, reversed))
                        .toList(),
                end < size ? String.valueOf(end) : null);
    }

    @Override
    public void eachChange(long changeSet, Consumer<ChangeView> reader) {
        String cursor = null;
        do {
            Page<ChangeView> page = page(changeSet, new Paging(Paging.MAX_LIMIT, cursor));
            page.items().forEach(reader);
            cursor = page.next();
        } while (cursor != null);
    }
}
