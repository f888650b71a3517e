package dev.muster.web.drafts;

import dev.muster.common.drafts.SavedDraft;
import dev.muster.ejb.drafts.SavedDrafts;
import dev.muster.web.shell.Inputs;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

@Named
@RequestScoped
public class DraftsPage {
    @Inject
    private SavedDrafts saved;

    private List<SavedDraft> drafts = List.of();

    public void load() {
        drafts = saved.list().stream()
                .filter(draft -> Inputs.searchFinds(draft.name()))
                .toList();
    }

    public List<SavedDraft> getDrafts() {
        return drafts;
    }
}
