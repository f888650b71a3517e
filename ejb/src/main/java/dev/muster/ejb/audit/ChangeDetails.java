package dev.muster.ejb.audit;

import dev.muster.common.changes.ChangeView;
import java.util.function.Consumer;

/** Supplies the old and new values of a change set, which the trail names but does not copy. */
public interface ChangeDetails {
    void eachChange(long changeSet, Consumer<ChangeView> reader);
}
