package dev.muster.web.jobs;

import dev.muster.common.jobs.JobView;
import dev.muster.common.paging.Page;
import dev.muster.ejb.jobs.Jobs;
import dev.muster.web.shell.Pager;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class JobsPage {

    @Inject
    private Jobs jobs;

    @Inject
    private Pager pager;

    private @Nullable Page<JobView> list;

    public void load() {
        list = jobs.list(pager.paging());
    }

    public @Nullable Page<JobView> getList() {
        return list;
    }
}
