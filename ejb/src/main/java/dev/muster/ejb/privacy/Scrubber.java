package dev.muster.ejb.privacy;

import dev.muster.ejb.platform.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongPredicate;

/** Takes a person's marks out of free text, in tables whose key is {@code id}. */
@ApplicationScoped
public class Scrubber {
    @Inject
    private Sql sql;

    public void scrub(Erased person, String table, String... columns) {
        scrub(person, table, id -> true, columns);
    }

    void scrub(Erased person, String table, LongPredicate wanted, String... columns) {
        for (String column : columns) {
            Map<Long, String> changed = new HashMap<>();
            sql.each(
                    sql.withoutLocks("SELECT id, " + column + " FROM " + table + " WHERE " + column + " IS NOT NULL"),
                    row -> {
                        String text = row.getString(2);
                        if (wanted.test(row.getLong(1))
                                && !person.scrubbed(text).equals(text)) {
                            changed.put(row.getLong(1), person.scrubbed(text));
                        }
                    });
            changed.forEach(
                    (id, text) -> sql.update("UPDATE " + table + " SET " + column + " = ? WHERE id = ?", text, id));
        }
    }
}
