package dev.muster.web.access;

import dev.muster.common.access.ApiToken;
import dev.muster.common.access.Identity;
import dev.muster.common.access.NewToken;
import dev.muster.common.access.PasswordChange;
import dev.muster.common.access.RecoveryCodes;
import dev.muster.common.access.TwoFactorProof;
import dev.muster.common.access.TwoFactorSetup;
import dev.muster.common.paging.Page;
import dev.muster.ejb.access.Tokens;
import dev.muster.ejb.access.TwoFactor;
import dev.muster.ejb.access.Users;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

@Path("account")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class AccountResource {
    @Inject
    private Caller caller;

    @Inject
    private Users users;

    @Inject
    private Tokens tokens;

    @Inject
    private TwoFactor twoFactor;

    @GET
    public Identity identity() {
        return caller.getIdentity();
    }

    @PUT
    @Path("password")
    public void changePassword(PasswordChange change) {
        users.changePassword(change);
    }

    @GET
    @Path("tokens")
    public Page<ApiToken> tokens(@BeanParam PagingParameters page) {
        return page.paging().slice(tokens.list());
    }

    @POST
    @Path("tokens")
    @Answers.With(Response.Status.CREATED)
    public ApiToken createToken(NewToken token) {
        return tokens.create(token);
    }

    @DELETE
    @Path("tokens/{id}")
    public void revokeToken(@PathParam("id") long id) {
        tokens.revoke(id);
    }

    @POST
    @Path("two-factor")
    public TwoFactorSetup beginTwoFactor() {
        return twoFactor.begin();
    }

    @POST
    @Path("two-factor/confirm")
    public RecoveryCodes confirmTwoFactor(TwoFactorProof proof) {
        return twoFactor.confirm(proof);
    }

    @POST
    @Path("two-factor/disable")
    public void disableTwoFactor(TwoFactorProof proof) {
        twoFactor.disable(proof);
    }
}
