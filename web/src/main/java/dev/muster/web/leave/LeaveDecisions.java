package dev.muster.web.leave;

import dev.muster.common.leave.LeaveStatus;
import dev.muster.ejb.leave.LeaveRequests;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;

/** The buttons beside a request, on any page. */
@Named
@RequestScoped
public class LeaveDecisions {
    @Inject
    private LeaveRequests requests;

    @Inject
    private HttpServletRequest request;

    @Inject
    private Notices notices;

    public void approve(long id) throws IOException {
        decide(id, LeaveStatus.APPROVED);
    }

    public void reject(long id) throws IOException {
        decide(id, LeaveStatus.REJECTED);
    }

    public void cancel(long id) throws IOException {
        decide(id, LeaveStatus.CANCELLED);
    }

    private void decide(long id, LeaveStatus outcome) throws IOException {
        notices.success("leave.done." + outcome, requests.decide(id, outcome).name());
        FacesContext.getCurrentInstance().getExternalContext().redirect(Redirects.pageShown(request));
    }
}
