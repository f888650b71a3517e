package dev.muster.ejb.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.imports.ImportFields;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.imports.roster.PersonName;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the manager whom a row names by number, e-mail address or name, in the file or on the register. */
final class Managers {
    private final Timelines people;
    private final Map<String, Candidate> inFile = new HashMap<>();
    private final Map<String, Set<String>> byEmailOrName = new HashMap<>();

    Managers(List<Candidate> candidates, Timelines people) {
        this.people = people;
        candidates.forEach(candidate -> inFile.put(candidate.number(), candidate));
    }

    /** @throws Refusal unless exactly one person is meant */
    String numberOf(String written) {
        Candidate listed = inFile.get(written);
        // A number that was only just generated cannot be what the file means.
        if ((listed != null && listed.source().number() != null)
                || people.of(written).exists()) {
            return written;
        }
        if (byEmailOrName.isEmpty()) {
            index();
        }
        Set<String> found = byEmailOrName.getOrDefault(key(written), Set.of());
        if (found.size() > 1) {
            found = found.stream()
                    .filter(number -> lastDayOf(number).equals(Stretch.OPEN))
                    .collect(Collectors.toSet());
            if (found.size() != 1) {
                throw Refusal.invalid(EmployeeField.MANAGER.key(), "imports.ambiguousManager", written);
            }
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(EmployeeField.MANAGER.key(), "imports.unknownManager", written));
    }

    /** As it will be after the import; {@link Stretch#OPEN} for someone who stays. */
    LocalDate lastDayOf(String number) {
        Candidate listed = inFile.get(number);
        if (listed != null && listed.source().values().has(ImportFields.LAST_DAY)) {
            return requireNonNullElse(listed.source().lastDay(), Stretch.OPEN);
        }
        Stretch latest = people.of(number).latestBy(Stretch.OPEN);
        return latest == null ? Stretch.OPEN : latest.to();
    }

    private void index() {
        for (Candidate candidate : inFile.values()) {
            add(candidate.source().name(), candidate.number());
            add(candidate.source().values().text(EmployeeField.EMAIL), candidate.number());
        }
        people.all()
                .map(person -> requireNonNull(person.latestBy(Stretch.OPEN)))
                .forEach(person -> {
                    add(person.name(), person.subject());
                    add(person.text(EmployeeField.EMAIL), person.subject());
                });
    }

    private void add(@Nullable String written, String number) {
        if (written != null && !key(written).isEmpty()) {
            byEmailOrName.computeIfAbsent(key(written), any -> new HashSet<>(2)).add(number);
        }
    }

    private static String key(String written) {
        return written.contains("@") ? written.toLowerCase(Locale.ROOT) : PersonName.key(written);
    }
}
