package dev.muster.ejb.access;

import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;
import dev.muster.ejb.history.History;
import dev.muster.ejb.platform.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;

@ApplicationScoped
public class Viewers {
    @Inject
    private Caller caller;

    @Inject
    private Authenticator authenticator;

    @Inject
    private History history;

    @Inject
    private Clock clock;

    public Viewer current() {
        String own =
                authenticator.identify(caller.name()).map(Identity::employee).orElse(null);
        return new Viewer(
                caller.hasAny(Roles.HR, Roles.PAYROLL, Roles.AUDITOR),
                own,
                history.current().people(),
                LocalDate.now(clock));
    }
}
