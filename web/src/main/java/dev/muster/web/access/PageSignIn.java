package dev.muster.web.access;

import static jakarta.servlet.http.HttpServletResponse.SC_FORBIDDEN;
import static jakarta.servlet.http.HttpServletResponse.SC_NOT_FOUND;

import dev.muster.common.access.Identity;
import dev.muster.common.problem.Refusal;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.Requests;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.security.enterprise.authentication.mechanism.http.HttpMessageContext;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.identitystore.IdentityStoreHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;

/** Form sign-in. A visitor gets no session until the password is right, so the sign-in page never expires. */
@ApplicationScoped
class PageSignIn {

    private static final String SIGN_IN = "/sign-in.xhtml";
    private static final String SIGN_OUT = "/sign-out";
    private static final String CHANGE_PASSWORD = "/password.xhtml";

    @Inject
    private IdentityStoreHandler stores;

    AuthenticationStatus validate(HttpMessageContext context) throws IOException {
        HttpServletRequest request = context.getRequest();
        if (Forgery.isCrossSiteWrite(request)) {
            return fail(context, SC_FORBIDDEN);
        }
        String path = Requests.path(request);
        boolean post = request.getMethod().equals("POST");
        if (post && path.equals(SIGN_IN)) {
            return signIn(context);
        }
        if (post && path.equals(SIGN_OUT)) {
            return signOut(context);
        }
        return context.isProtected() ? resume(context, path) : context.doNothing();
    }

    private AuthenticationStatus signIn(HttpMessageContext context) throws IOException {
        HttpServletRequest request = context.getRequest();
        if (!Forgery.hasToken(request)) {
            return showFormAgain(context, "access.signIn.stale");
        }
        Optional<Identity> identity;
        try {
            identity = identify(new AccountStore.PageForm(
                    parameter(request, "username").strip(),
                    parameter(request, "password"),
                    parameter(request, "code")));
        } catch (Refusal throttled) {
            return showFormAgain(context, "access.signIn.throttled");
        }
        if (identity.isEmpty()) {
            return showFormAgain(context, "access.signIn.wrong");
        }
        SessionTicket.revoke(request);
        SessionTicket.issue(request, identity.get());
        return redirect(
                context, Redirects.onThisSite(request.getParameter("next")).orElse("/"));
    }

    private static AuthenticationStatus signOut(HttpMessageContext context) throws IOException {
        if (!Forgery.hasToken(context.getRequest())) {
            return fail(context, SC_FORBIDDEN);
        }
        SessionTicket.revoke(context.getRequest());
        return redirect(context, SIGN_IN + "?signedOut=true");
    }

    private AuthenticationStatus resume(HttpMessageContext context, String path) throws IOException {
        HttpServletRequest request = context.getRequest();
        Optional<Identity> identity = SessionTicket.of(request).flatMap(this::identify);
        if (identity.isEmpty()) {
            SessionTicket.revoke(request);
            return askToSignIn(context);
        }
        if (identity.get().mustChangePassword() && !path.equals(CHANGE_PASSWORD)) {
            return redirect(context, CHANGE_PASSWORD);
        }
        return Caller.admit(context, identity.get());
    }

    private static AuthenticationStatus askToSignIn(HttpMessageContext context) throws IOException {
        HttpServletRequest request = context.getRequest();
        // No servlet answers at such a path, so signing in would lead nowhere.
        if (request.getHttpServletMapping().getMappingMatch() == MappingMatch.DEFAULT) {
            return fail(context, SC_NOT_FOUND);
        }
        String next = Redirects.pageShown(request);
        String query = next.equals("/") ? "" : "?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8);
        return redirect(context, SIGN_IN + query);
    }

    private Optional<Identity> identify(Credential credential) {
        return AccountPrincipal.identityIn(stores.validate(credential));
    }

    private static String parameter(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "");
    }

    private static AuthenticationStatus showFormAgain(HttpMessageContext context, String textKey) {
        context.getRequest().setAttribute("signInProblem", textKey);
        return context.doNothing();
    }

    private static AuthenticationStatus redirect(HttpMessageContext context, String address) throws IOException {
        Redirects.send(context.getRequest(), context.getResponse(), address);
        return AuthenticationStatus.SEND_CONTINUE;
    }

    private static AuthenticationStatus fail(HttpMessageContext context, int status) throws IOException {
        context.getResponse().sendError(status);
        return AuthenticationStatus.SEND_FAILURE;
    }
}
