package dev.muster.web.shell;

import jakarta.enterprise.context.RequestScoped;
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

    private final List<Notices.Notice> shown = new ArrayList<>();

    @Inject
    private Notices notices;

    /** Called just before the banner is written, so that an Ajax update of something else uses up no notice. */
    public void collect() {
        FacesContext faces = FacesContext.getCurrentInstance();
        if (faces.getCurrentPhaseId() == PhaseId.RENDER_RESPONSE) {
            shown.addAll(notices.take());
            faces.getMessageList(null).forEach(message -> shown.add(new Notices.Notice("bad", message.getSummary())));
        }
    }

    public List<Notices.Notice> getNotices() {
        return shown;
    }
}
