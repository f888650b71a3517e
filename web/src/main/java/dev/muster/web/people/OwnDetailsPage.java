package dev.muster.web.people;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.home.OwnChange;
import dev.muster.common.home.StatusLine;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.Employee;
import dev.muster.ejb.home.SelfService;
import dev.muster.ejb.people.Directory;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;

@Named
@ViewScoped
public class OwnDetailsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private SelfService selfService;

    @Inject
    private Directory directory;

    @Inject
    private EmployeeForm form;

    @Inject
    private dev.muster.web.access.Caller caller;

    @Inject
    private RegisterDay day;

    @Inject
    private Notices notices;

    private List<ChangeSetView> proposed = List.of();

    private String line = "";

    public void load() {
        Employee me = directory.profile(requireNonNullElse(caller.getIdentity().employee(), ""), AsOf.NOW);
        line = requireNonNullElse(me.statusLine(), "");
        form.keepTo(OwnChange.FIELDS);
        form.show(me.fields(), day.today());
        proposed = selfService.proposed();
    }

    public String publish() {
        selfService.setStatusLine(new StatusLine(line));
        notices.success("settings.saved");
        return Redirects.to("/people/mine");
    }

    public String propose() {
        selfService.propose(new OwnChange(form.changes()));
        notices.warning("people.awaitingApproval");
        return Redirects.to("/people/mine");
    }

    public EmployeeForm getForm() {
        return form;
    }

    public List<ChangeSetView> getProposed() {
        return proposed;
    }

    public String getLine() {
        return line;
    }

    public void setLine(String line) {
        this.line = line;
    }
}
