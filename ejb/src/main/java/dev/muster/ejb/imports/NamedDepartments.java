package dev.muster.ejb.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.muster.common.changes.Change;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.ChangeForm;
import dev.muster.ejb.changes.FieldText;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.platform.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the department that a row names by code or name, and creates those that do not exist yet. */
final class NamedDepartments {
    private static final int LONGEST_CODE = 30;
    private static final int LONGEST_NAME = 150;

    private final Timelines departments;
    private final Map<String, Set<String>> codesByKey = new HashMap<>();
    private final Map<String, String> newNames = new HashMap<>();

    NamedDepartments(Timelines departments) {
        this.departments = departments;
        departments.all().forEach(department -> {
            know(department.subject(), department.subject());
            department.stretches().forEach(stretch -> know(stretch.name(), department.subject()));
        });
    }

    /** @param name what to call it if it is new */
    String codeOf(String written, @Nullable String name) {
        if (departments.of(written).exists() || newNames.containsKey(written)) {
            return written;
        }
        Set<String> codes = codesByKey.getOrDefault(key(written), Set.of());
        if (codes.size() > 1) {
            throw Refusal.invalid(
                    EmployeeField.DEPARTMENT.key(), "imports.ambiguousDepartment", written, String.join(", ", codes));
        }
        return codes.stream().findFirst().orElseGet(() -> create(written, requireNonNullElse(name, written)));
    }

    /** The changes by which each department exists from the first day that the given ones put somebody in it. */
    List<NumberedChange> foundationsFor(List<NumberedChange> changes) {
        Map<String, NumberedChange> earliest = new TreeMap<>();
        for (NumberedChange numbered : changes) {
            String code = numbered.change().set().text(EmployeeField.DEPARTMENT);
            if (code != null) {
                earliest.merge(
                        code,
                        numbered,
                        (one, other) ->
                                other.change().effective().isBefore(one.change().effective()) ? other : one);
            }
        }
        List<NumberedChange> foundations = new ArrayList<>();
        earliest.forEach((code, first) -> {
            LocalDate day = first.change().effective();
            Timeline department = departments.of(code);
            if (department.latestBy(day) == null) {
                String name = newNames.getOrDefault(code, department.nameOn(day));
                foundations.add(new NumberedChange(
                        first.row(), Change.department(code, day, FieldValues.of(DepartmentField.NAME, name))));
            }
        });
        return foundations;
    }

    private String create(String written, String name) {
        if (name.length() > LONGEST_NAME) {
            throw Refusal.invalid(EmployeeField.DEPARTMENT.key(), "general.tooLong", LONGEST_NAME);
        }
        String clean = requireNonNull(FieldText.canonical(EmployeeField.DEPARTMENT.definition(), name));
        String words = String.join("-", Words.of(written))
                .replaceAll("[^\\p{L}\\p{N}-]|[^\\x00-\\uFFFF]", "")
                .toUpperCase(Locale.ROOT);
        String stem =
                ChangeForm.isIdentifier(written) ? written : words.substring(0, Math.min(words.length(), LONGEST_CODE));
        if (!ChangeForm.isIdentifier(stem)) {
            stem = "D";
        }
        String code = stem;
        for (int serial = 2; departments.of(code).exists() || newNames.containsKey(code); serial++) {
            code = stem + "-" + serial;
        }
        newNames.put(code, clean);
        know(written, code);
        return code;
    }

    private void know(String written, String code) {
        codesByKey.computeIfAbsent(key(written), any -> new TreeSet<>()).add(code);
    }

    private static String key(String written) {
        return Words.fold(written);
    }
}
