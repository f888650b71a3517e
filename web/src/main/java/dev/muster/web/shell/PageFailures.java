package dev.muster.web.shell;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.faces.FacesException;
import jakarta.faces.application.ViewExpiredException;
import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.faces.event.PhaseId;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Iterator;

/** Deals with whatever escapes a page: an expired view, a refusal outside an action, or a fault. */
public class PageFailures extends ExceptionHandlerFactory {

    private static final System.Logger LOG = System.getLogger(PageFailures.class.getName());

    public PageFailures(ExceptionHandlerFactory wrapped) {
        super(wrapped);
    }

    @Override
    public ExceptionHandler getExceptionHandler() {
        return new Handler(getWrapped().getExceptionHandler());
    }

    private static final class Handler extends ExceptionHandlerWrapper {

        Handler(ExceptionHandler wrapped) {
            super(wrapped);
        }

        @Override
        public void handle() {
            FacesContext faces = FacesContext.getCurrentInstance();
            Iterator<ExceptionQueuedEvent> events =
                    getUnhandledExceptionQueuedEvents().iterator();
            while (events.hasNext()) {
                Throwable failure = events.next().getContext().getException();
                if (faces.getResponseComplete() || dealWith(faces, failure)) {
                    events.remove();
                }
            }
            getWrapped().handle();
            showBannerUnderAjax(faces);
        }

        private static boolean dealWith(FacesContext faces, Throwable failure) {
            var request = (HttpServletRequest) faces.getExternalContext().getRequest();
            // A page's stateful bean can time out before the page does.
            if (Refusals.cause(failure, ViewExpiredException.class).isPresent()
                    || Refusals.cause(failure, jakarta.ejb.NoSuchEJBException.class)
                            .isPresent()) {
                CDI.current().select(Notices.class).get().warning("shell.expired");
                redirect(faces, request, Redirects.pageShown(request));
                return true;
            }
            if (Refusals.showCause(faces, failure)) {
                return true;
            }
            if (Requests.isAjax(request)) {
                // Left to itself, Faces would send the exception's class and message to the browser.
                LOG.log(Level.ERROR, "A page failed", failure);
                redirect(faces, request, "/error");
                return true;
            }
            return false;
        }

        private static void showBannerUnderAjax(FacesContext faces) {
            if (!faces.getResponseComplete()
                    && faces.getCurrentPhaseId() == PhaseId.INVOKE_APPLICATION
                    && faces.getPartialViewContext().isAjaxRequest()
                    && !faces.getPartialViewContext().isRenderAll()
                    && !faces.getMessageList(null).isEmpty()) {
                faces.getPartialViewContext().getRenderIds().add(Banner.ID);
            }
        }

        private static void redirect(FacesContext faces, HttpServletRequest request, String address) {
            var response = (HttpServletResponse) faces.getExternalContext().getResponse();
            try {
                response.reset();
                Redirects.send(request, response, address);
                faces.responseComplete();
            } catch (IOException e) {
                throw new FacesException(e);
            }
        }
    }
}
