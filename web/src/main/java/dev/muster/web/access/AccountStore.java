package dev.muster.web.access;

import dev.muster.common.access.Identity;
import dev.muster.ejb.access.Authenticator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.security.enterprise.credential.Credential;
import jakarta.security.enterprise.credential.UsernamePasswordCredential;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import jakarta.security.enterprise.identitystore.IdentityStore;
import java.util.Optional;

/** Presents the accounts in the database to Jakarta Security. */
@ApplicationScoped
public class AccountStore implements IdentityStore {

    @Inject
    private Authenticator authenticator;

    @Override
    public CredentialValidationResult validate(Credential credential) {
        if (credential instanceof UsernamePasswordCredential given) {
            return result(authenticator.signIn(given.getCaller(), given.getPasswordAsString()));
        }
        if (credential instanceof PageForm form) {
            return result(authenticator.signInToPages(form.username(), form.password(), form.code()));
        }
        if (credential instanceof Token token) {
            return result(authenticator.signIn(null, token.secret()));
        }
        if (credential instanceof SessionTicket ticket) {
            return result(authenticator.resume(ticket.username(), ticket.credentialVersion()));
        }
        return CredentialValidationResult.NOT_VALIDATED_RESULT;
    }

    private static CredentialValidationResult result(Optional<Identity> identity) {
        return identity.map(known -> new CredentialValidationResult(new AccountPrincipal(known), known.roles()))
                .orElse(CredentialValidationResult.INVALID_RESULT);
    }

    /** What the sign-in page sends. It takes no token, which would get round the second factor. */
    record PageForm(String username, String password, String code) implements Credential {
        @Override
        public String toString() {
            return "PageForm[hidden]";
        }
    }
    /** A secret that names its account by itself. */
    record Token(String secret) implements Credential {
        @Override
        public String toString() {
            return "Token[hidden]";
        }
    }
}
