package dev.muster.web.access;

import dev.muster.common.access.UserView;
import dev.muster.common.paging.Page;
import dev.muster.ejb.access.Users;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Pager;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class UsersPage {

    @Inject
    private Users users;

    @Inject
    private Pager pager;

    private @Nullable Page<UserView> accounts;

    public void load() {
        accounts = users.list(Inputs.parameter("q"), pager.paging());
    }

    public @Nullable Page<UserView> getAccounts() {
        return accounts;
    }
}
