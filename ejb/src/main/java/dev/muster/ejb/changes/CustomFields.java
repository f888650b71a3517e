package dev.muster.ejb.changes;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.changes.Change;
import dev.muster.common.people.CustomFieldSettings;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldSection;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.Sensitivity;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.platform.Codes;
import dev.muster.ejb.platform.Constraints;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.text.Normalizer;
import java.util.List;

/** Defines the employer's own fields. None is ever removed, because history holds its values. */
@Stateless
@RolesAllowed(Roles.HR)
public class CustomFields {
    private static final int MOST_FIELDS = 200;
    private static final int MOST_CHOICES = 100;
    private static final int LONGEST_CHOICE = 70;

    @PersistenceContext
    private EntityManager entities;

    @Inject
    private Fields fields;

    @Inject
    private History history;

    @Inject
    private AuditTrail audit;

    /** Unlike {@link #save}, never alters a field that exists. */
    public FieldDefinition create(String name, CustomFieldSettings settings) {
        history.lock();
        Codes.requireFree("name", fields.catalogue().defines(FieldDefinition.CUSTOM_PREFIX + name));
        return save(name, settings);
    }
    /** Creates the field or changes it. A new type or list of choices must fit every value that it has ever had. */
    public FieldDefinition save(String name, CustomFieldSettings settings) {
        Constraints.require(settings);
        Register register = history.lock();
        FieldCatalogue catalogue = fields.catalogue();
        FieldDefinition before = catalogue.require(FieldDefinition.CUSTOM_PREFIX + name);
        boolean known = catalogue.defines(before.key());
        if (!known && catalogue.all().size() >= EmployeeField.values().length + MOST_FIELDS) {
            throw Refusal.conflict("changes.tooManyFields", MOST_FIELDS);
        }
        var after = new FieldDefinition(
                before.key(),
                settings.label().strip(),
                typeOf(settings),
                FieldSection.CUSTOM,
                settings.confidential() ? Sensitivity.CONFIDENTIAL : Sensitivity.JOB,
                choicesOf(settings));
        register.people().changedSince(0).forEach(person -> person.entries()
                .forEach(entry -> requireFit(after, entry.change())));
        entities.merge(new CustomField(after));
        audit.record(AuditEvent.of(AuditAction.CUSTOM_FIELD_SAVED, name).changing(known ? before : null, after));
        return after;
    }

    private static FieldType typeOf(CustomFieldSettings settings) {
        if (!CustomFieldSettings.TYPES.contains(settings.type())) {
            throw Refusal.invalid("type", "general.choice", settings.type(), CustomFieldSettings.TYPES);
        }
        return settings.type();
    }

    private static List<String> choicesOf(CustomFieldSettings settings) {
        if (settings.type() != FieldType.CHOICE) {
            return List.of();
        }
        List<String> choices = settings.choices().stream()
                .map(choice -> Normalizer.normalize(choice.strip(), Normalizer.Form.NFC))
                .filter(choice -> !choice.isEmpty())
                .distinct()
                .toList();
        if (choices.isEmpty()
                || choices.size() > MOST_CHOICES
                || choices.stream().anyMatch(choice -> choice.length() > LONGEST_CHOICE)) {
            throw Refusal.invalid("choices", "changes.choices", MOST_CHOICES, LONGEST_CHOICE);
        }
        return choices;
    }

    private static void requireFit(FieldDefinition field, Change change) {
        String text = change.set().text(field);
        try {
            FieldText.canonical(field, text);
        } catch (Refusal misfit) {
            throw Refusal.conflict("changes.valueInUse", change.subject(), String.valueOf(text));
        }
    }
}
