package dev.muster.web.access;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Origin;
import dev.muster.ejb.platform.Outages;
import dev.muster.web.shell.ProblemDetails;
import dev.muster.web.shell.Requests;
import dev.muster.web.shell.SecurityHeaders;
import dev.muster.web.shell.Traffic;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationException;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpAuthenticationMechanism;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * The one mechanism that Jakarta Security allows an application. It sees every request, and hands it to the sign-in
 * of the API or of the pages. Which paths are open is declared in {@code web.xml}.
 */
@ApplicationScoped
public class SignInMechanism implements HttpAuthenticationMechanism {

    @Inject
    private ApiSignIn api;

    @Inject
    private PageSignIn pages;

    @Inject
    private Traffic traffic;

    @Override
    public AuthenticationStatus validateRequest(
            HttpServletRequest request, HttpServletResponse response, HttpMessageContext context)
            throws AuthenticationException {
        Origin.Scope scope = Origin.enter(Requests.channel(request));
        try (scope) {
            long began = System.nanoTime();
            SecurityHeaders.add(request, response);
            AuthenticationStatus status = validate(context);
            // A request that is answered here reaches no filter.
            if (status == AuthenticationStatus.SEND_FAILURE || status == AuthenticationStatus.SEND_CONTINUE) {
                traffic.record(request, response.getStatus(), began);
            }
            return status;
        } catch (IOException e) {
            throw new AuthenticationException(e);
        }
    }

    private AuthenticationStatus validate(HttpMessageContext context) throws IOException {
        try {
            return Requests.isApi(context.getRequest()) ? api.validate(context) : pages.validate(context);
        } catch (RuntimeException failure) {
            Refusal outage = Outages.behind(failure).orElseThrow(() -> failure);
            if (Requests.isApi(context.getRequest())) {
                ProblemDetails.send(context.getRequest(), context.getResponse(), outage);
            } else {
                context.getResponse().sendError(outage.kind().status());
            }
            return AuthenticationStatus.SEND_FAILURE;
        }
    }
}
