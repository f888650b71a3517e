package dev.muster.ejb.people;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetView;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.changes.FieldDifference;
import dev.muster.common.changes.TimelineEntry;
import dev.muster.common.exports.SheetFormat;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.Milestone;
import dev.muster.common.people.Sensitivity;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.access.Viewer;
import dev.muster.ejb.access.Viewers;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.changes.ChangeForm;
import dev.muster.ejb.changes.ChangeSetHeadings;
import dev.muster.ejb.changes.Differences;
import dev.muster.ejb.changes.Fields;
import dev.muster.ejb.exports.Sheet;
import dev.muster.ejb.history.Entry;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.OutputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads people on any day and as known at any moment. Fields that the caller may not see are left out. */
@Stateless
@RolesAllowed(Roles.STAFF)
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public class Directory {
    @Inject
    private History history;

    @Inject
    private Viewers viewers;

    @Inject
    private Fields fields;

    @Inject
    private ChangeSetHeadings headings;

    @Inject
    private Clock clock;

    @Inject
    private AuditTrail audit;

    @Inject
    private StatusLines statusLines;

    /** A leaver is shown as on their last day. Before the hire date there is nobody to show. */
    public Employee get(String number, AsOf asOf) {
        EmployeeViews views = views(asOf);
        Stretch person = find(views, number).latestBy(views.day());
        if (person == null) {
            throw Refusal.notFound("people.notYetHired", number, views.day());
        }
        return withStatus(views.of(person));
    }

    /** Like {@link #get}, but someone who has yet to start is shown as on their first day. */
    public Employee profile(String number, AsOf asOf) {
        EmployeeViews views = views(asOf);
        return withStatus(views.of(Objects.requireNonNull(find(views, number).nearest(views.day()))));
    }

    public Page<Employee> search(EmployeeQuery query, Paging paging) {
        EmployeeViews views = views(query.asOf());
        Page<Employee> people = search(query, views).page(paging).map(views::of);
        Map<String, String> lines =
                statusLines.of(people.items().stream().map(Employee::number).toList());
        return people.map(person -> person.saying(lines.get(person.number())));
    }

    /** First days and their anniversaries in the 30 days from today, of those whose job details the caller sees. */
    public Page<Milestone> milestones(Paging paging) {
        Viewer viewer = viewers.current();
        LocalDate last = viewer.today().plusDays(30);
        return paging.slice(viewer.people()
                .on(last)
                .map(person -> {
                    LocalDate hired = person.employment().hireDate();
                    int years = (int) ChronoUnit.YEARS.between(hired, last);
                    return new Milestone(person.subject(), person.name(), hired.plusYears(years), years);
                })
                .filter(milestone ->
                        !milestone.day().isBefore(viewer.today()) && viewer.seesJobOf(milestone.employee()))
                .sorted(Comparator.comparing(Milestone::day))
                .toList());
    }

    private Employee withStatus(Employee person) {
        return person.saying(statusLines.of(List.of(person.number())).get(person.number()));
    }

    /**
     * Streams those whom the query finds, by number. A caller who may not read everyone's details gets the
     * directory's.
     */
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    public void export(EmployeeQuery query, SheetFormat format, OutputStream out) {
        EmployeeViews views = views(query.asOf());
        Stream<Stretch> people = search(query, views).matches().sorted(Comparator.comparing(Stretch::subject));
        var roster = new RosterSheet(views.catalogue().all().stream()
                .filter(field -> views.viewer().readsEverything() || field.sensitivity() == Sensitivity.DIRECTORY)
                .toList());
        audit.recordExport("register on " + views.day());
        Sheet.write(
                format,
                out,
                roster.headings(),
                sheet -> people.forEachOrdered(person -> sheet.add(roster.row(views.of(person)))));
    }

    /** The changes in force, latest first. Colleagues get an empty list. */
    public List<TimelineEntry> timeline(String number, AsOf asOf) {
        EmployeeViews views = views(asOf);
        Timeline person = find(views, number);
        Set<Sensitivity> shown = views.viewer().clearanceFor(number);
        if (!shown.contains(Sensitivity.JOB)) {
            return List.of();
        }
        List<TimelineEntry> timeline = new ArrayList<>();
        FieldValues values = FieldValues.NONE;
        for (Entry entry : person.changes().stream()
                .sorted(Comparator.comparing(Entry::effective))
                .toList()) {
            FieldValues set = views.visible(entry.change().set(), shown);
            boolean hidden = entry.change().type() == ChangeType.UPDATE && set.isEmpty();
            if (!hidden && !person.misfits().contains(entry)) {
                timeline.add(describe(entry, Differences.of(values, set), views));
                values = values.after(set);
            }
        }
        Collections.reverse(timeline);
        return timeline;
    }

    /** The built-in and custom fields, in the order in which forms show them. */
    public List<FieldDefinition> fields() {
        return fields.catalogue().all();
    }

    /** What is wrong with one value, so that a form can say so while it is being filled in. */
    public List<Problem> check(String field, @Nullable String text) {
        List<Problem> problems = new ArrayList<>();
        ChangeForm.forEntry(fields.catalogue())
                .employeeValues(FieldValues.builder().set(field, text).build(), problems::add);
        if (field.equals(EmployeeField.LAST_NAME.key()) && (text == null || text.isBlank())) {
            problems.add(Problem.of("changes.lastNameRequired").in(field));
        }
        return problems;
    }

    private static DirectorySearch search(EmployeeQuery query, EmployeeViews views) {
        // A filter would give away what the fields hide.
        if (query.payGroup() != null && !views.viewer().readsEverything()) {
            throw Refusal.forbidden("general.forbidden");
        }
        return new DirectorySearch(views.register(), views.day(), query);
    }

    private TimelineEntry describe(Entry entry, List<FieldDifference> differences, EmployeeViews views) {
        ChangeSetView changeSet = headings.of(entry.changeSet()).orElseThrow();
        // A reason covers a whole set, and may speak of other people or of pay.
        String reason = views.viewer().readsEverything() ? changeSet.reason() : null;
        return new TimelineEntry(
                entry.change().type(),
                entry.effective(),
                entry.effective().isAfter(views.day()),
                differences,
                changeSet.id(),
                changeSet.recordedAt(),
                changeSet.author(),
                reason);
    }

    private static Timeline find(EmployeeViews views, String number) {
        Timeline person = views.register().people().of(number);
        if (!person.exists()) {
            throw Refusal.notFound("people.unknown", number);
        }
        return person;
    }

    private EmployeeViews views(AsOf asOf) {
        LocalDate day = asOf.day(clock);
        return new EmployeeViews(history.asKnownAt(asOf.knownAt()), day, viewers.current(), fields.catalogue());
    }
}
