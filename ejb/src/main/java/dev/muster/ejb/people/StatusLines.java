package dev.muster.ejb.people;

import dev.muster.common.access.Roles;
import dev.muster.ejb.platform.Sql;
import dev.muster.ejb.privacy.Erased;
import dev.muster.ejb.privacy.PersonalData;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What people say about themselves in the directory. It is no fact of the register, so it has no history. */
@ApplicationScoped
public class StatusLines implements PersonalData {
    @Inject
    private Sql sql;

    public void set(String employee, String line) {
        sql.update("DELETE FROM status_line WHERE employee = ?", employee);
        if (!line.isEmpty()) {
            sql.update("INSERT INTO status_line (employee, line) VALUES (?, ?)", employee, line);
        }
    }

    @Override
    public List<Holding> about(String employee) {
        return List.of(new Holding(
                "statusLine", Roles.HR, List.copyOf(of(List.of(employee)).values())));
    }

    @Override
    public void erase(Erased person) {
        set(person.number(), "");
    }

    Map<String, String> of(List<String> employees) {
        Map<String, String> lines = new HashMap<>();
        sql.eachOf(
                sql.withoutLocks("SELECT employee, line FROM status_line WHERE employee = ?"),
                employees,
                row -> lines.put(row.getString(1), row.getString(2)));
        return lines;
    }
}
