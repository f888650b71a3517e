package dev.muster.web.access;

import dev.muster.common.access.Identity;
import jakarta.security.enterprise.CallerPrincipal;
import jakarta.security.enterprise.identitystore.CredentialValidationResult;
import java.util.Optional;

/** Carries the whole identity from the store to the mechanism, within one request. */
final class AccountPrincipal extends CallerPrincipal {

    private static final long serialVersionUID = 1L;

    private final transient Identity identity;

    AccountPrincipal(Identity identity) {
        super(identity.username());
        this.identity = identity;
    }

    static Optional<Identity> identityIn(CredentialValidationResult result) {
        return result.getCallerPrincipal() instanceof AccountPrincipal principal
                ? Optional.of(principal.identity)
                : Optional.empty();
    }
}
