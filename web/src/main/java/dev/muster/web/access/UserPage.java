package dev.muster.web.access;

import dev.muster.common.access.NewUser;
import dev.muster.common.access.Roles;
import dev.muster.common.access.UserUpdate;
import dev.muster.common.access.UserView;
import dev.muster.ejb.access.Users;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Notices;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.Texts;
import jakarta.faces.model.SelectItem;
import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes the account that the parameter {@code username} names or, without it, creates one. */
@Named
@ViewScoped
public class UserPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Users users;

    @Inject
    private Notices notices;

    private boolean fresh;
    private String username = "";
    private String password = "";
    private List<String> roles = List.of(Roles.EMPLOYEE);
    private @Nullable String employee;
    private boolean disabled;

    public void load() {
        username = Inputs.key("username");
        fresh = username.isEmpty();
        if (!fresh) {
            UserView user = users.get(username);
            roles = user.roles();
            employee = user.employee();
            disabled = user.disabled();
        }
    }

    public String save() {
        // The page outlives this request in the session; the password must not.
        String typed = password;
        password = "";
        if (fresh) {
            users.create(new NewUser(username.strip(), typed, roles, Inputs.orNull(employee)));
        } else {
            users.update(
                    username, new UserUpdate(roles, Inputs.orNull(employee), disabled, typed.isEmpty() ? null : typed));
        }
        notices.success("access.user.saved", username);
        return Redirects.to("/users/list");
    }

    public List<SelectItem> getRoleOptions() {
        return Roles.GRANTABLE.stream()
                .map(role -> new SelectItem(role, Texts.of("access.role." + role + ".explained")))
                .toList();
    }

    public boolean isFresh() {
        return fresh;
    }

    public String getUsername() {
        return username;
    }

    public void setUsername(String username) {
        this.username = username;
    }

    public String getPassword() {
        return password;
    }

    public void setPassword(String password) {
        this.password = password;
    }

    public List<String> getRoles() {
        return roles;
    }

    public void setRoles(List<String> roles) {
        this.roles = roles;
    }

    public @Nullable String getEmployee() {
        return employee;
    }

    public void setEmployee(@Nullable String employee) {
        this.employee = employee;
    }

    public boolean isDisabled() {
        return disabled;
    }

    public void setDisabled(boolean disabled) {
        this.disabled = disabled;
    }
}
