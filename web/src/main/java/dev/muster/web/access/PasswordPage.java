package dev.muster.web.access;

import dev.muster.common.access.Identity;
import dev.muster.common.access.PasswordChange;
import dev.muster.ejb.access.Users;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.Refusals;
import dev.muster.web.shell.Texts;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;

/** Lives for one request, so that no password is kept in the session. */
@Named
@RequestScoped
public class PasswordPage {

    @Inject
    private Users users;

    @Inject
    private HttpServletRequest request;

    @Inject
    private Notices notices;

    private String currentPassword = "";
    private String newPassword = "";
    private String repeated = "";

    public @Nullable String save() {
        if (!newPassword.equals(repeated)) {
            Refusals.show("repeated", Texts.of("access.change.differs"));
            return null;
        }
        Identity renewed = users.changePassword(new PasswordChange(currentPassword, newPassword));
        // The new password ends every session of the account. This one goes on under a new id.
        request.changeSessionId();
        SessionTicket.issue(request, renewed);
        notices.success("access.change.done");
        return Redirects.to("/index");
    }

    public String getCurrentPassword() {
        return currentPassword;
    }

    public void setCurrentPassword(String currentPassword) {
        this.currentPassword = currentPassword;
    }

    public String getNewPassword() {
        return newPassword;
    }

    public void setNewPassword(String newPassword) {
        this.newPassword = newPassword;
    }

    public String getRepeated() {
        return repeated;
    }

    public void setRepeated(String repeated) {
        this.repeated = repeated;
    }
}
