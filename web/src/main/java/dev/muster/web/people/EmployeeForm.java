package dev.muster.web.people;

import dev.muster.common.people.AsOf;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldSection;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.organisation.Departments;
import dev.muster.ejb.people.Directory;
import dev.muster.web.organisation.DepartmentOptions;
import dev.muster.web.shell.Refusals;
import dev.muster.web.shell.Texts;
import jakarta.enterprise.context.Dependent;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The inputs for an employee's fields, built from their definitions, so a custom field needs no page of its own. */
@Dependent
public class EmployeeForm implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private Directory directory;

    @Inject
    private Departments departments;

    private List<FieldInput> inputs = List.of();
    private List<SelectItem> departmentOptions = List.of();

    void keepTo(List<EmployeeField> fields) {
        inputs = fields.stream()
                .map(EmployeeField::definition)
                .map(FieldInput::new)
                .toList();
    }
    /** Shows the given values and the departments of the given day. What the user has changed stays. */
    void show(FieldValues values, LocalDate day) {
        if (inputs.isEmpty()) {
            inputs = directory.fields().stream().map(FieldInput::new).toList();
        }
        inputs.forEach(input -> input.startFrom(values.text(input.getDefinition())));
        departmentOptions = DepartmentOptions.open(departments.tree(AsOf.day(day)));
    }

    /** Only what the user changed, so that a later change of any other field stays in force. */
    FieldValues changes() {
        FieldValues.Builder changes = FieldValues.builder();
        inputs.stream()
                .filter(FieldInput::changed)
                .forEach(input -> changes.set(input.getDefinition(), input.getText()));
        return changes.build();
    }

    public void check(FieldInput input) {
        Refusals.show(directory.check(input.getDefinition().key(), input.getText()));
    }

    public List<FieldSection> getSections() {
        return inputs.stream()
                .map(input -> input.getDefinition().section())
                .distinct()
                .sorted()
                .toList();
    }

    public List<FieldInput> inputsOf(FieldSection section) {
        return inputs.stream()
                .filter(input -> input.getDefinition().section() == section)
                .toList();
    }

    /** Bank and tax details are often added later, so their sections start folded while they are empty. */
    public boolean folded(FieldSection section) {
        return (section == FieldSection.BANK || section == FieldSection.TAX)
                && inputsOf(section).stream().allMatch(input -> input.getText() == null);
    }

    public List<SelectItem> options(FieldInput input) {
        FieldDefinition field = input.getDefinition();
        List<SelectItem> options = new ArrayList<>();
        if (field.type() == FieldType.DEPARTMENT) {
            if (!departmentOptions.isEmpty()) {
                options.add(new SelectItem(EmployeeField.ASSIGN_AUTOMATICALLY, Texts.of("people.assignAutomatically")));
            }
            options.addAll(departmentOptions);
        }
        field.choices().forEach(choice -> options.add(new SelectItem(choice, FieldTexts.choice(field, choice))));
        // A value that is no longer on offer must stay selected, or saving the form would quietly clear it.
        String current = input.getText();
        if (field.type() != FieldType.CHOICES
                && current != null
                && options.stream().noneMatch(option -> current.equals(option.getValue()))) {
            options.add(new SelectItem(current, current));
        }
        return options;
    }
}
