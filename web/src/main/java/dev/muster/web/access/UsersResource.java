package dev.muster.web.access;

import dev.muster.common.access.NewUser;
import dev.muster.common.access.UserUpdate;
import dev.muster.common.access.UserView;
import dev.muster.common.paging.Page;
import dev.muster.ejb.access.Users;
import dev.muster.web.rest.Answers;
import dev.muster.web.rest.PagingParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

@Path("users")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class UsersResource {
    @Inject
    private Users users;

    @GET
    public Page<UserView> list(@QueryParam("q") @Nullable String search, @BeanParam PagingParameters page) {
        return users.list(search, page.paging());
    }

    @POST
    @Answers.With(Response.Status.CREATED)
    public UserView create(NewUser user) {
        return users.create(user);
    }

    @GET
    @Path("{username}")
    public UserView get(@PathParam("username") String username) {
        return users.get(username);
    }

    @PUT
    @Path("{username}")
    public UserView update(@PathParam("username") String username, UserUpdate update) {
        return users.update(username, update);
    }
}
