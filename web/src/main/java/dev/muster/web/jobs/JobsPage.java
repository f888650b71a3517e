package dev.muster.web.jobs;

import dev.muster.common.jobs.JobView;
import dev.muster.common.paging.Page;
import dev.muster.ejb.jobs.Jobs;
import dev.muster.web.shell.Pager;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class JobsPage {

    @Inject
    private Jobs jobs;

    @Inject
    private Pager pager;

    @Inject
    private dev.muster.web.access.Caller caller;

    private @Nullable Page<JobView> list;

    public void load() {
        // An administrator comes here for the dead letters.
        list = caller.is("hr payroll auditor")
                ? jobs.list(pager.paging())
                : pager.paging().slice(List.of());
    }

    public @Nullable Page<JobView> getList() {
        return list;
    }
}
