package dev.muster.web.people;

import dev.muster.ejb.privacy.Privacy;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

@Named
@ViewScoped
public class ErasurePage extends DatedChangePage {
    private static final long serialVersionUID = 1L;

    @Inject
    private Privacy privacy;

    @Inject
    private Notices notices;

    public String erase() {
        privacy.erase(getPerson().number());
        notices.success("people.erase.done");
        return Redirects.to("/people/profile", "number", getPerson().number());
    }
}
