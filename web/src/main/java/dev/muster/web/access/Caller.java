package dev.muster.web.access;

import dev.muster.common.access.Identity;
import dev.muster.common.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.Objects;

/** Who is signed in. Pages ask it only to decide what to offer; the beans decide what is allowed. */
@Named
@RequestScoped
public class Caller {

    private static final String ATTRIBUTE = Identity.class.getName();

    @Inject
    private HttpServletRequest request;

    static AuthenticationStatus admit(HttpMessageContext context, Identity identity) {
        context.getRequest().setAttribute(ATTRIBUTE, identity);
        return context.notifyContainerAboutLogin(identity.username(), identity.roles());
    }

    public Identity getIdentity() {
        return (Identity) Objects.requireNonNull(request.getAttribute(ATTRIBUTE), "Nobody is signed in");
    }

    /** Whether the caller has any of the roles, which are separated by spaces. */
    public boolean is(String roles) {
        return Arrays.stream(roles.split(" ")).anyMatch(getIdentity().roles()::contains);
    }

    /** Spares someone filling in a form that its bean would refuse. */
    public void require(String roles) {
        if (!is(roles)) {
            throw Refusal.forbidden("general.forbidden");
        }
    }
}
