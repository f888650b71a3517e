package dev.muster.ejb.privacy;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.privacy.PersonalRecord;
import dev.muster.common.privacy.RecordedChange;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.access.Viewers;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.history.ChangeRows;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.Sql;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

@Stateless
public class Privacy {
    /** Without these, the next pay run would take back all that the person was paid, and reports would change. */
    private static final Set<String> KEPT = Stream.of(
                    EmployeeField.DEPARTMENT,
                    EmployeeField.MANAGER,
                    EmployeeField.PAY_GROUP,
                    EmployeeField.SALARY,
                    EmployeeField.SALARY_PER,
                    EmployeeField.WORKING_DAYS,
                    EmployeeField.HOLIDAY_CALENDAR)
            .map(EmployeeField::key)
            .collect(Collectors.toUnmodifiableSet());

    @Inject
    private Instance<PersonalData> capabilities;

    @Inject
    private History history;

    @Inject
    private ChangeRows changes;

    @Inject
    private Scrubber scrubber;

    @Inject
    private Viewers viewers;

    @Inject
    private Sql sql;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    /** For the person, auditors and hr. */
    @RolesAllowed(Roles.STAFF)
    public PersonalRecord export(String number) {
        boolean seesAll = viewers.current().is(number) || caller.hasAny(Roles.AUDITOR);
        if (!seesAll && !caller.hasAny(Roles.HR)) {
            throw Refusal.forbidden("general.forbidden");
        }
        Timeline person = known(history.current(), number);
        List<PersonalData.Holding> holdings = new ArrayList<>();
        holdings.add(new PersonalData.Holding(
                "changes",
                Roles.HR,
                person.entries().stream()
                        .filter(entry -> !entry.reversal())
                        .map(entry -> new RecordedChange(
                                entry.changeSet(),
                                entry.change(),
                                person.changes().contains(entry)))
                        .toList()));
        capabilities.forEach(capability -> holdings.addAll(capability.about(number)));
        Predicate<PersonalData.Holding> visible = holding -> seesAll || caller.hasAny(holding.role());
        audit.record(AuditEvent.of(AuditAction.EXPORTED, "personal data of " + number));
        return new PersonalRecord(
                number,
                clock.instant(),
                holdings.stream()
                        .filter(visible)
                        .map(holding -> new PersonalRecord.Part(holding.name(), holding.items()))
                        .toList(),
                holdings.stream()
                        .filter(visible.negate())
                        .map(PersonalData.Holding::name)
                        .toList());
    }

    /** Cannot be undone. The number, the dates and the amounts stay, so that every total does. */
    @RolesAllowed(Roles.HR)
    public void erase(String number) {
        Timeline timeline = known(history.lock(), number);
        if (timeline.stretches().stream().anyMatch(stretch -> !stretch.to().isBefore(LocalDate.now(clock)))) {
            throw Refusal.conflict("people.notLeft", number);
        }
        // A job that is under way could write the person's details again.
        if (sql.number("SELECT COUNT(*) FROM job_chunk WHERE ordinal >= -1") > 0) {
            throw Refusal.conflict("people.eraseLater");
        }
        List<FieldValues> everSet = changes.everSetFor(number);
        Erased person = Erased.of(number, everSet);
        capabilities.forEach(capability -> capability.erase(person));
        audit.record(AuditEvent.of(AuditAction.PERSON_ERASED, number));
        Set<Long> sets = history.erase(
                number,
                set -> set.has(EmployeeField.LAST_NAME)
                        ? set.only(KEPT::contains).with(EmployeeField.LAST_NAME, Erased.NAME)
                        : set.only(KEPT::contains));
        scrubTexts(person, person.byAnyName(everSet), sets);
    }

    private void scrubTexts(Erased person, Erased byAnyName, Set<Long> sets) {
        Set<Long> entries = new HashSet<>();
        sql.each(sql.withoutLocks("SELECT id, subject FROM audit_entry WHERE action LIKE 'CHANGES%'"), row -> {
            if (sets.contains(Long.valueOf(row.getString(2)))) {
                entries.add(row.getLong(1));
            }
        });
        scrubber.scrub(byAnyName, "change_set", sets::contains, "reason", "remark");
        scrubber.scrub(byAnyName, "audit_entry", entries::contains, "reason");
        scrubber.scrub(person, "change_set", "reason", "remark");
        scrubber.scrub(person, "audit_entry", "actor", "subject", "reason", "old_value", "new_value");
        scrubber.scrub(person, "job", "subject", "state", "result", "errors");
    }

    private static Timeline known(Register register, String number) {
        Timeline person = register.people().of(number);
        if (person.revision() == 0) {
            throw Refusal.notFound("people.unknown", number);
        }
        return person;
    }
}
