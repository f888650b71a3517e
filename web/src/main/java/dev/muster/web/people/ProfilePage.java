package dev.muster.web.people;

import dev.muster.common.changes.TimelineEntry;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldSection;
import dev.muster.common.people.FieldType;
import dev.muster.ejb.people.Directory;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.RegisterDay;
import dev.muster.web.shell.Texts;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class ProfilePage {

    private static final int REPORTS_SHOWN = 12;

    @Inject
    private Directory directory;

    @Inject
    private RegisterDay day;

    @Inject
    private FieldDisplay display;

    private @Nullable Employee person;
    private @Nullable Page<Employee> reports;
    private List<TimelineEntry> timeline = List.of();
    private List<FieldDefinition> fields = List.of();

    public void load() {
        String number = Inputs.key("number");
        AsOf asOf = day.asOf();
        person = directory.profile(number, asOf);
        fields = directory.fields();

        reports =
                directory.search(new EmployeeQuery(null, null, null, number, false, asOf), Paging.first(REPORTS_SHOWN));
        timeline = directory.timeline(number, asOf);
    }

    /** The sections in which the person has something that the caller may see. */
    public List<FieldSection> getSections() {
        return fields.stream()
                .filter(this::filled)
                .map(FieldDefinition::section)
                .distinct()
                .sorted()
                .toList();
    }

    public List<Fact> facts(FieldSection section) {
        return fields.stream()
                .filter(field -> field.section() == section && filled(field))
                .map(field -> {
                    String text = stored(field);
                    String link = field.type() == FieldType.EMPLOYEE ? text : null;
                    return new Fact(field.label(Texts.pageLocale()), display.shown(field, text), link);
                })
                .toList();
    }

    private boolean filled(FieldDefinition field) {
        return stored(field) != null;
    }

    private @Nullable String stored(FieldDefinition field) {
        return Objects.requireNonNull(person).fields().text(field);
    }

    public @Nullable Employee getPerson() {
        return person;
    }

    public @Nullable Page<Employee> getReports() {
        return reports;
    }

    public List<TimelineEntry> getTimeline() {
        return timeline;
    }

    /** @param employee the number of the person whom the text names, if it names one */
    public record Fact(String label, String text, @Nullable String employee) {}
}
