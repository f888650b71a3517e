package dev.muster.ejb.privacy;

import dev.muster.common.access.Roles;
import dev.muster.ejb.access.FirstAdministrator;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/** A person's accounts go, and what they did is kept under a name that says nothing. */
@ApplicationScoped
class AccountData implements PersonalData {
    private static final List<String> NAMED_IN = List.of(
            "audit_entry.actor",
            "change_set.author",
            "change_set.decided_by",
            "job.owner",
            "pay_run.calculated_by",
            "pay_run.finalised_by",
            "dead_letter.account",
            "leave_request.decided_by");

    @Inject
    private Sql sql;

    @Inject
    private Locks locks;

    @Override
    public List<Holding> about(String employee) {
        return List.of(new Holding("accounts", Roles.HR, usernamesOf(employee)));
    }

    @Override
    public void erase(Erased person) {
        locks.take(Locks.Name.ACCOUNTS);
        for (String username : usernamesOf(person.number())) {
            if (username.equals(FirstAdministrator.USERNAME)) {
                sql.update("UPDATE account SET employee = NULL, disabled = TRUE WHERE username = ?", username);
                continue;
            }
            String nameless = "erased:" + person.number();
            NAMED_IN.stream()
                    .map(place -> place.split("\\.", 2))
                    .forEach(place -> sql.update(
                            "UPDATE " + place[0] + " SET " + place[1] + " = ? WHERE " + place[1] + " = ?",
                            nameless,
                            username));
            sql.update(
                    "UPDATE audit_entry SET subject = ?, old_value = NULL, new_value = NULL WHERE subject = ? AND action NOT LIKE 'CHANGES%' AND action NOT LIKE 'PAY%'",
                    nameless, username);
            sql.update("DELETE FROM api_token WHERE username = ?", username);
            sql.update("DELETE FROM preference WHERE username = ?", username);
            sql.update("DELETE FROM draft WHERE owner = ?", username);
            sql.update("DELETE FROM account WHERE username = ?", username);
        }
    }

    private List<String> usernamesOf(String employee) {
        return sql.list("SELECT username FROM account WHERE employee = ?", row -> row.getString(1), employee);
    }
}
