package dev.muster.ejb.drafts;

import dev.muster.ejb.platform.Sql;
import dev.muster.ejb.privacy.Erased;
import dev.muster.ejb.privacy.PersonalData;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** A saved draft that names the person goes whole. */
@ApplicationScoped
class DraftData implements PersonalData {
    @Inject
    private Sql sql;

    @Override
    public void erase(Erased person) {
        sql.list(
                        "SELECT id, name, steps FROM draft",
                        row -> person.isMentionedIn(row.getString(2) + " " + row.getString(3)) ? row.getLong(1) : 0)
                .forEach(id -> sql.update("DELETE FROM draft WHERE id = ?", id));
    }
}
