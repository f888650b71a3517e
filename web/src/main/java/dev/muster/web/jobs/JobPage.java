package dev.muster.web.jobs;

import dev.muster.common.jobs.JobView;
import dev.muster.ejb.jobs.Jobs;
import dev.muster.web.shell.Inputs;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

@Named
@ViewScoped
public class JobPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Jobs jobs;

    private long id;
    private @Nullable JobView job;

    public void load() {
        id = Inputs.id("id");
        refresh();
    }

    public void refresh() {
        job = jobs.get(id);
    }

    public void cancel() {
        job = jobs.cancel(id);
    }

    public @Nullable JobView getJob() {
        return job;
    }
}
