package dev.muster.web.access;

import static jakarta.servlet.http.HttpServletResponse.SC_FORBIDDEN;
import static jakarta.servlet.http.HttpServletResponse.SC_UNAUTHORIZED;

import dev.muster.common.access.Identity;
import dev.muster.common.problem.Refusal;
import dev.muster.web.shell.ProblemDetails;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import java.io.IOException;
import java.util.Optional;

/** Basic and Bearer sign-in. It neither reads nor starts a session, so a page's cookie opens nothing here. */
@ApplicationScoped
class ApiSignIn {

    @Inject
    private IdentityStoreHandler stores;

    AuthenticationStatus validate(HttpMessageContext context) throws IOException {
        // A browser that was once given Basic credentials attaches them to any site's request.
        if (Forgery.isCrossSiteWrite(context.getRequest())) {
            return refuse(context, SC_FORBIDDEN, "access.api.crossSite");
        }
        if (!context.isProtected()) {
            return context.doNothing();
        }
        Optional<Identity> identity;
        try {
            identity = AuthorizationHeader.parse(context.getRequest().getHeader("Authorization"))
                    .map(stores::validate)
                    .flatMap(AccountPrincipal::identityIn);
        } catch (Refusal throttled) {
            ProblemDetails.send(context.getRequest(), context.getResponse(), throttled);
            return AuthenticationStatus.SEND_FAILURE;
        }
        if (identity.isEmpty()) {
            context.getResponse().addHeader("WWW-Authenticate", "Basic realm=\"Muster\", charset=\"UTF-8\"");
            return refuse(context, SC_UNAUTHORIZED, "access.api.unknown");
        }
        if (identity.get().mustChangePassword()) {
            return refuse(context, SC_FORBIDDEN, "access.api.mustChangePassword");
        }
        return Caller.admit(context, identity.get());
    }

    private static AuthenticationStatus refuse(HttpMessageContext context, int status, String textKey)
            throws IOException {
        ProblemDetails.send(context.getRequest(), context.getResponse(), status, textKey);
        return AuthenticationStatus.SEND_FAILURE;
    }
}
