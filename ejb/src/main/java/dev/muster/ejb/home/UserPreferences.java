package dev.muster.ejb.home;

import dev.muster.common.access.Identity;
import dev.muster.common.access.Roles;
import dev.muster.common.home.Preferences;
import dev.muster.common.home.Tile;
import dev.muster.common.people.EmployeeField;
import dev.muster.ejb.access.Authenticator;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.access.Viewers;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Constraints;
import dev.muster.ejb.platform.Json;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;

@Stateless
@RolesAllowed(Roles.USER)
public class UserPreferences {
    @Inject
    private Authenticator authenticator;

    @Inject
    private Viewers viewers;

    @Inject
    private Locks locks;

    @Inject
    private Sql sql;

    @Inject
    private Caller caller;

    /** Only tiles that the caller may see now, whatever was chosen. */
    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public Preferences get() {
        Identity user = authenticator.identify(caller.name()).orElseThrow();
        Preferences chosen = stored().orElseGet(() -> new Preferences(
                null,
                Arrays.stream(Tile.values())
                        .filter(tile -> isUsualFor(tile, user))
                        .toList()));
        return new Preferences(
                chosen.language(),
                chosen.tiles().stream().filter(tile -> tile.isOpenTo(user)).toList());
    }

    @TransactionAttribute(TransactionAttributeType.SUPPORTS)
    public Optional<String> language() {
        return stored().map(Preferences::language);
    }

    public Preferences save(Preferences preferences) {
        Constraints.require(preferences);
        locks.take(Locks.Name.ACCOUNTS);
        sql.update("DELETE FROM preference WHERE username = ?", caller.name());
        sql.update(
                "INSERT INTO preference (username, chosen) VALUES (?, ?)",
                caller.name(),
                Json.write(new Preferences(
                        preferences.language(),
                        preferences.tiles().stream().distinct().toList())));
        return get();
    }

    private Optional<Preferences> stored() {
        return sql.first(
                "SELECT chosen FROM preference WHERE username = ?",
                row -> Json.read(row.getString(1), Preferences.class),
                caller.name());
    }

    private boolean isUsualFor(Tile tile, Identity user) {
        return switch (tile) {
            case APPROVALS, WHO_IS_AWAY, MILESTONES -> user.hasAny(Roles.HR) || isManager(user);
            case HEADCOUNT ->
                user.hasAny(Roles.HR, Roles.PAYROLL, Roles.AUDITOR, Roles.ADMIN) || user.employee() == null;
            default -> true;
        };
    }

    private boolean isManager(Identity user) {
        Viewer viewer = viewers.current();
        return user.employee() != null
                && viewer.people()
                        .on(viewer.today(), EmployeeField.MANAGER, user.employee())
                        .findAny()
                        .isPresent();
    }
}
