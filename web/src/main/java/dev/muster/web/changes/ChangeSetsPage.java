package dev.muster.web.changes;

import static java.util.Objects.requireNonNull;

import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.ejb.changes.ChangeLog;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Pager;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class ChangeSetsPage {
    @Inject
    private ChangeLog log;

    @Inject
    private Pager pager;

    private @Nullable Page<ChangeSetView> list;

    public void load() {
        list = log.list(Inputs.parameter("status", ChangeSetStatus.class), Inputs.parameter("q"), pager.paging());
    }

    public long getWaiting() {
        return log.list(ChangeSetStatus.AWAITING_APPROVAL, null, Paging.first(1))
                .total();
    }

    public Page<ChangeSetView> getList() {
        return requireNonNull(list);
    }
}
