package dev.muster.web.shell;

import jakarta.faces.event.ActionEvent;
import jakarta.faces.event.ActionListener;
import jakarta.faces.event.ActionListenerWrapper;

/** Catches a refusal as it leaves a button's or a view's action, before Faces would log it as a failure. */
public class RefusalAwareActions extends ActionListenerWrapper {

    private final ActionListener wrapped;

    public RefusalAwareActions(ActionListener wrapped) {
        this.wrapped = wrapped;
    }

    @Override
    public void processAction(ActionEvent event) {
        try {
            wrapped.processAction(event);
        } catch (RuntimeException e) {
            if (!Refusals.showCause(event.getFacesContext(), e)) {
                throw e;
            }
        }
    }

    @Override
    public ActionListener getWrapped() {
        return wrapped;
    }
}
