package dev.muster.web.access;

import dev.muster.common.access.Identity;
import jakarta.security.enterprise.credential.Credential;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.util.Optional;

/**
 * All that a session remembers of its sign-in. Roles are looked up on every request, so they are never stale, and a
 * new password ends every session that holds the old version.
 */
record SessionTicket(String username, long credentialVersion) implements Credential, Serializable {

    private static final String ATTRIBUTE = SessionTicket.class.getName();

    static Optional<SessionTicket> of(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return Optional.ofNullable(session == null ? null : (SessionTicket) session.getAttribute(ATTRIBUTE));
    }

    static void issue(HttpServletRequest request, Identity identity) {
        request.getSession()
                .setAttribute(ATTRIBUTE, new SessionTicket(identity.username(), identity.credentialVersion()));
    }

    /** Ends the session, and with it everything that its pages held. */
    static void revoke(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session != null) {
            session.invalidate();
        }
    }
}
