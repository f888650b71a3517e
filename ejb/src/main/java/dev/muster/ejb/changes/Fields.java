package dev.muster.ejb.changes;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldDefinition;
import dev.muster.ejb.history.NumberedChange;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@ApplicationScoped
public class Fields {
    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Instance<FieldChoices> choices;

    public FieldCatalogue catalogue() {
        Stream<FieldDefinition> custom =
                entities
                        .createQuery("SELECT f FROM CustomField f ORDER BY f.label", CustomField.class)
                        .getResultList()
                        .stream()
                        .map(CustomField::definition);
        return new FieldCatalogue(
                Stream.concat(Arrays.stream(EmployeeField.values()).map(this::define), custom)
                        .toList());
    }

    /** Defines the custom fields that these changes are the first to use. */
    void adopt(List<NumberedChange> changes) {
        Set<String> used = changes.stream()
                .flatMap(numbered -> numbered.change().set().keys().stream())
                .filter(key -> key.startsWith(FieldDefinition.CUSTOM_PREFIX))
                .collect(Collectors.toSet());
        if (!used.isEmpty()) {
            FieldCatalogue catalogue = catalogue();
            used.stream()
                    .filter(key -> !catalogue.defines(key))
                    .forEach(key -> entities.persist(new CustomField(catalogue.require(key))));
        }
    }

    private FieldDefinition define(EmployeeField field) {
        for (FieldChoices source : choices) {
            if (source.field() == field) {
                return field.definition().withChoices(source.choices());
            }
        }
        return field.definition();
    }
}
