package dev.muster.ejb.imports;

import dev.muster.common.imports.ImportFields;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.changes.Blanks;
import dev.muster.ejb.changes.ChangeForm;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.imports.roster.Findings;
import dev.muster.ejb.imports.roster.PersonName;
import dev.muster.ejb.imports.roster.Roster;
import dev.muster.ejb.imports.roster.RosterRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out whom each row is about, and leaves out rows that repeat another. */
final class Identities {
    private final Timelines people;
    private final Findings findings;
    private final boolean numbered;
    private final Map<String, List<Timeline>> byName = new HashMap<>();
    private int lastNumber;

    private Identities(Timelines people, boolean numbered, Findings findings) {
        this.people = people;
        this.numbered = numbered;
        this.findings = findings;
        lastNumber = people.highestNumber();
        if (!numbered) {
            people.all().forEach(person -> byName.computeIfAbsent(
                            PersonName.key(person.nameOn(Stretch.OPEN)), any -> new ArrayList<>())
                    .add(person));
        }
    }

    static List<Candidate> of(Roster roster, Timelines people, Findings findings) {
        var identities = new Identities(people, roster.columns().has(ImportFields.NUMBER), findings);
        Map<FieldValues, Integer> seen = new HashMap<>();
        Map<String, Candidate> byNumber = new LinkedHashMap<>();
        for (RosterRow row : roster.rows()) {
            Integer original = findings.rejects(row.row()) ? null : seen.putIfAbsent(row.values(), row.row());
            if (original != null) {
                findings.warn(Problem.of("imports.repeat", original).at(row.row()));
                continue;
            }
            identities.find(row).ifPresent(person -> {
                Candidate rival = byNumber.putIfAbsent(person.subject(), new Candidate(row, person));
                if (rival != null) {
                    // Nothing says which of the two is right, so neither is taken.
                    findings.reject(row.row(), sameNumber(person, rival.row()));
                    if (!findings.rejects(rival.row())) {
                        findings.reject(rival.row(), sameNumber(person, row.row()));
                    }
                }
            });
        }
        return List.copyOf(byNumber.values());
    }

    private static Problem sameNumber(Timeline person, int otherRow) {
        return Problem.of("imports.sameNumber", person.subject(), otherRow).in(ImportFields.NUMBER);
    }

    private Optional<Timeline> find(RosterRow row) {
        if (!numbered) {
            return Optional.of(byEmail(row).or(() -> byNameAndHireDate(row)).orElseGet(this::newcomer));
        }
        String number = row.number();
        if (number == null || !ChangeForm.isIdentifier(number)) {
            findings.reject(
                    row.row(),
                    Problem.of(number == null ? "general.required" : "changes.identifier")
                            .in(ImportFields.NUMBER));
            return Optional.empty();
        }
        return Optional.of(people.of(number));
    }

    private Optional<Timeline> byEmail(RosterRow row) {
        String email = row.values().text(EmployeeField.EMAIL);
        return email == null
                ? Optional.empty()
                : only(people.everWith(EmployeeField.EMAIL, email).filter(person -> {
                    Stretch latest = person.latestBy(Stretch.OPEN);
                    return latest != null && email.equalsIgnoreCase(latest.text(EmployeeField.EMAIL));
                }));
    }

    private Optional<Timeline> byNameAndHireDate(RosterRow row) {
        return only(byName.getOrDefault(PersonName.key(row.name()), List.of()).stream()
                .filter(person -> row.hireDate() == null
                        || person.employments().stream()
                                .anyMatch(employment -> employment.hireDate().equals(row.hireDate()))));
    }

    private Timeline newcomer() {
        Timeline free;
        do {
            free = people.of(Blanks.number(++lastNumber));
        } while (free.revision() > 0);
        return free;
    }

    private static Optional<Timeline> only(Stream<Timeline> found) {
        List<Timeline> two = found.limit(2).toList();
        return two.size() == 1 ? Optional.of(two.get(0)) : Optional.empty();
    }
}
