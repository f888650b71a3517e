package dev.muster.web.jobs;

import dev.muster.common.integration.DeadLetter;
import dev.muster.common.paging.Paging;
import dev.muster.ejb.integration.DeadLetters;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;

@Named
@ViewScoped
public class DeadLettersPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private DeadLetters store;

    @Inject
    private Notices notices;

    private List<DeadLetter> letters = List.of();

    public void load() {
        letters = Paging.first(Paging.DEFAULT_LIMIT).slice(store.list()).items();
    }

    public String retry(long id) {
        store.retry(id);
        notices.success("jobs.retried");
        return Redirects.to("/jobs/list");
    }

    public void discard(long id) {
        store.discard(id);
        load();
    }

    public List<DeadLetter> getLetters() {
        return letters;
    }
}
