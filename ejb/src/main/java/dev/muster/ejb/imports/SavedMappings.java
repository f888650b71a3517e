package dev.muster.ejb.imports;

import dev.muster.common.access.Roles;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.imports.SavedMapping;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.Fields;
import dev.muster.ejb.platform.Locks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;

/** Mappings are shared by everyone who imports. */
@Stateless
@RolesAllowed(Roles.HR)
public class SavedMappings {
    private static final int LONGEST_NAME = 100;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Fields fields;

    @Inject
    private Locks locks;

    @RolesAllowed({Roles.HR, Roles.AUDITOR})
    public List<SavedMapping> list() {
        return entities
                .createQuery("SELECT m FROM StoredMapping m ORDER BY m.name", StoredMapping.class)
                .getResultList()
                .stream()
                .map(StoredMapping::view)
                .toList();
    }

    public SavedMapping get(String name) {
        return find(name).view();
    }

    /** Replaces any of the same name. */
    public SavedMapping save(String name, ImportOptions options) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw Refusal.invalid("name", "imports.mappingName", LONGEST_NAME);
        }
        Imports.check(options, fields.catalogue());
        locks.take(Locks.Name.REGISTER);
        return entities.merge(new StoredMapping(name.strip(), ImportOptions.NONE.over(options)))
                .view();
    }

    public void delete(String name) {
        entities.remove(find(name));
    }

    private StoredMapping find(String name) {
        return Optional.ofNullable(entities.find(StoredMapping.class, name))
                .orElseThrow(() -> Refusal.notFound("imports.noSuchMapping", name));
    }
}
