package dev.muster.web.shell;

import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.PhaseId;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.List;

/** The top of the page being rendered: waiting notices, then the problems that belong to no field. */
@Named
@RequestScoped
public class Banner {

    /** The client id of the banner in the template. */
    static final String ID = "notices";

    /** More would push the page itself out of sight. */
    private static final int MOST_PROBLEMS = 5;

    private final List<Notices.Notice> shown = new ArrayList<>();

    @Inject
    private Notices notices;

    /** Called just before the banner is written, so that an Ajax update of something else uses up no notice. */
    public void collect() {
        FacesContext faces = FacesContext.getCurrentInstance();
        if (faces.getCurrentPhaseId() == PhaseId.RENDER_RESPONSE) {
            shown.addAll(notices.take());
            List<FacesMessage> problems = faces.getMessageList(null);
            problems.stream()
                    .limit(MOST_PROBLEMS)
                    .forEach(message -> shown.add(new Notices.Notice("bad", message.getSummary())));
            if (problems.size() > MOST_PROBLEMS) {
                shown.add(new Notices.Notice("bad", Texts.of("shell.moreProblems", problems.size() - MOST_PROBLEMS)));
            }
        }
    }

    public List<Notices.Notice> getNotices() {
        return shown;
    }
}
