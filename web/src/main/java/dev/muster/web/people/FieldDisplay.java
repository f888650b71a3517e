package dev.muster.web.people;

import dev.muster.common.changes.FieldDifference;
import dev.muster.common.imports.ImportFields;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldSection;
import dev.muster.common.people.FieldType;
import dev.muster.common.people.Sensitivity;
import dev.muster.ejb.organisation.Departments;
import dev.muster.ejb.people.Directory;
import dev.muster.web.shell.Format;
import dev.muster.web.shell.RegisterDay;
import dev.muster.web.shell.Texts;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts differences into words, for any page that shows what a change does. */
@Named
@RequestScoped
public class FieldDisplay {
    public record Difference(String label, String before, String after) {}

    @Inject
    private Directory directory;

    @Inject
    private Departments departments;

    @Inject
    private PersonPicker people;

    @Inject
    private Format format;

    private final Map<String, FieldDefinition> fields = new LinkedHashMap<>();
    private final Map<String, String> departmentNames = new HashMap<>();

    @PostConstruct
    void load() {
        for (String date : List.of(ImportFields.HIRE_DATE, ImportFields.LAST_DAY)) {
            fields.put(
                    date,
                    new FieldDefinition(date, null, FieldType.DATE, FieldSection.JOB, Sensitivity.JOB, List.of()));
        }
        directory.fields().forEach(field -> fields.put(field.key(), field));
        Arrays.stream(DepartmentField.values()).forEach(field -> fields.put(field.key(), field.definition()));
        departments
                .tree(AsOf.day(RegisterDay.LAST))
                .forEach(department -> departmentNames.put(department.code(), department.name()));
    }

    /** In the order of the forms. */
    public List<Difference> of(List<FieldDifference> differences) {
        List<String> order = List.copyOf(fields.keySet());
        return differences.stream()
                .sorted(Comparator.comparingInt(difference -> order.indexOf(difference.field()) & Integer.MAX_VALUE))
                .map(difference -> {
                    String key = difference.field();
                    FieldDefinition field = fields.getOrDefault(
                            key,
                            new FieldDefinition(
                                    key,
                                    key.substring(key.indexOf('.') + 1),
                                    FieldType.TEXT,
                                    FieldSection.CUSTOM,
                                    Sensitivity.CONFIDENTIAL,
                                    List.of()));
                    return new Difference(
                            field.label(Texts.pageLocale()),
                            shown(field, difference.before()),
                            shown(field, difference.after()));
                })
                .toList();
    }

    String shown(FieldDefinition field, @Nullable String text) {
        return text == null
                ? ""
                : new FieldTexts(format, people::label, code -> departmentNames.getOrDefault(code, code))
                        .shown(field, text);
    }
}
