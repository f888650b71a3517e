package dev.muster.ejb.platform;

import org.eclipse.persistence.sessions.Session;
import org.eclipse.persistence.sessions.SessionCustomizer;

/**
 * While the database is away, EclipseLink would have each request sleep for ten seconds, until no thread was left.
 */
public final class PromptFailures implements SessionCustomizer {
    @Override
    public void customize(Session session) {
        session.getLogin().setDelayBetweenConnectionAttempts(0);
    }
}
