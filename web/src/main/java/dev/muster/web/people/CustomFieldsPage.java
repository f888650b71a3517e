package dev.muster.web.people;

import dev.muster.common.people.CustomFieldSettings;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldSection;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.Sensitivity;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.CustomFields;
import dev.muster.ejb.people.Directory;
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
import java.util.stream.Stream;

/** Lists the custom fields, beside a form for a new one or for the one that the parameter {@code name} names. */
@Named
@ViewScoped
public class CustomFieldsPage implements Serializable {
    private static final long serialVersionUID = 1L;

    @Inject
    private Directory directory;

    @Inject
    private CustomFields customFields;

    @Inject
    private Notices notices;

    private List<FieldDefinition> fields = List.of();
    private boolean fresh;

    private String name = "";
    private String label = "";
    private FieldType type = FieldType.TEXT;
    private String choices = "";
    private boolean confidential;

    public void load() {
        fields = custom().toList();
        name = Inputs.key("name");
        fresh = name.isEmpty();
        if (!fresh) {
            FieldDefinition field = custom().filter(known -> nameOf(known).equals(name))
                    .findFirst()
                    .orElseThrow(() -> Refusal.notFound("general.unknownField", name));
            label = field.label(Texts.pageLocale());
            type = field.type();
            choices = String.join("\n", field.choices());
            confidential = field.sensitivity() == Sensitivity.CONFIDENTIAL;
        }
    }

    public String save() {
        var settings = new CustomFieldSettings(label, type, choices.lines().toList(), confidential);
        if (fresh) {
            customFields.create(name.strip(), settings);
        } else {
            customFields.save(name, settings);
        }
        notices.success("fields.saved", label);
        return Redirects.to("/people/fields");
    }

    public String nameOf(FieldDefinition field) {
        return field.key().substring(FieldDefinition.CUSTOM_PREFIX.length());
    }

    public List<SelectItem> getTypes() {
        return Inputs.options("fields.type.", CustomFieldSettings.TYPES);
    }

    private Stream<FieldDefinition> custom() {
        return directory.fields().stream().filter(field -> field.section() == FieldSection.CUSTOM);
    }

    public List<FieldDefinition> getFields() {
        return fields;
    }

    public boolean isFresh() {
        return fresh;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public String getLabel() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }

    public FieldType getType() {
        return type;
    }

    public void setType(FieldType type) {
        this.type = type;
    }

    public String getChoices() {
        return choices;
    }

    public void setChoices(String choices) {
        this.choices = choices;
    }

    public boolean isConfidential() {
        return confidential;
    }

    public void setConfidential(boolean confidential) {
        this.confidential = confidential;
    }
}
