package dev.muster.ejb.imports;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.imports.ImportFields;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.Format;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.changes.ChangeForm;
import dev.muster.ejb.changes.FieldCatalogue;
import dev.muster.ejb.changes.Proposal;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.imports.roster.Columns;
import dev.muster.ejb.imports.roster.Findings;
import dev.muster.ejb.imports.roster.Roster;
import dev.muster.ejb.imports.roster.RosterReader;
import dev.muster.ejb.imports.roster.RosterRow;
import dev.muster.ejb.imports.table.Table;
import dev.muster.ejb.platform.FormatValidator;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a roster into changes. The same file, options and register always give the same ones. */
final class ImportPlanner {
    private final Register register;
    private final Roster roster;
    private final ImportOptions options;
    private final LocalDate effective;
    private final Findings findings;
    private final ChangeForm form;
    private final List<Candidate> candidates;
    private final Managers managers;
    private final NamedDepartments departments;
    private final Set<String> asked = new HashSet<>();

    private ImportPlanner(
            Register register,
            Roster roster,
            ImportOptions options,
            FieldCatalogue catalogue,
            LocalDate today,
            Findings findings) {
        this.register = register;
        this.roster = roster;
        this.options = options;
        this.findings = findings;
        effective = requireNonNullElse(options.effective(), today);
        form = ChangeForm.forImport(catalogue);
        candidates = Identities.of(roster, register.people(), findings);
        managers = new Managers(candidates, register.people());
        departments = new NamedDepartments(register.departments());
    }

    /** @throws Refusal if the file cannot be read as a table, or is past a limit */
    static ImportPlan plan(
            Path file, ImportOptions options, Register register, FieldCatalogue catalogue, LocalDate today) {
        var findings = new Findings();
        Table table = RosterReader.open(file, options, catalogue);
        Roster roster = RosterReader.read(table, options, catalogue, today, findings);
        return new ImportPlanner(register, roster, options, catalogue, today, findings).plan(table);
    }

    private ImportPlan plan(Table table) {
        List<RowChanges> rows = new ArrayList<>();
        for (Candidate candidate : candidates) {
            try {
                compare(candidate).ifPresent(rows::add);
            } catch (Refusal refusal) {
                refusal.problems().forEach(problem -> findings.reject(candidate.row(), problem));
            }
        }
        if (findings.stopped()) {
            rows.clear();
        }
        // Leaving a row out can break a rule for another, so this goes on until what is left holds together.
        while (true) {
            dropReportsOfRejected(rows);
            List<NumberedChange> ofPeople =
                    rows.stream().flatMap(RowChanges::numbered).toList();
            Proposal proposal = Proposal.ofTidy(
                    register,
                    Stream.concat(departments.foundationsFor(ofPeople).stream(), ofPeople.stream())
                            .toList());
            if (proposal.problems().isEmpty()) {
                return new ImportPlan(table, roster, rows, proposal, findings, options.skipInvalid());
            }
            for (Problem problem : proposal.problems()) {
                if (problem.row() == null) {
                    findings.stop(problem);
                } else {
                    findings.reject(problem.row(), problem);
                }
            }
            rows.removeIf(row ->
                    findings.stopped() || findings.rejects(row.candidate().row()));
        }
    }

    private Optional<RowChanges> compare(Candidate candidate) {
        RosterRow row = candidate.source();
        Consumer<Problem> reject = problem -> findings.reject(row.row(), problem);
        boolean readable = !findings.rejects(row.row());
        FieldValues values =
                form.employeeValues(row.values().only(key -> !ImportFields.ALL.contains(key) && !isLink(key)), reject);
        if (!candidate.person().exists()) {
            requireForHire(row, readable);
        }
        values = withLinks(row, withPeriod(candidate, values));
        String phone = values.text(EmployeeField.PHONE);
        if (phone != null && !FormatValidator.matches(Format.PHONE, phone)) {
            findings.warn(Problem.of("imports.phoneKept", phone)
                    .in(EmployeeField.PHONE.key())
                    .at(row.row()));
        }
        if (findings.rejects(row.row())) {
            return Optional.empty();
        }
        String manager = values.text(EmployeeField.MANAGER);
        LocalDate managersLastDay = manager == null ? Stretch.OPEN : managers.lastDayOf(manager);
        if (managersLastDay.isBefore(managers.lastDayOf(candidate.number()))) {
            findings.warn(Problem.of("imports.managerLeft", String.valueOf(manager), managersLastDay)
                    .in(EmployeeField.MANAGER.key())
                    .at(row.row()));
        }
        return Optional.of(RowChanges.of(candidate, values, managersLastDay, effective));
    }

    private void requireForHire(RosterRow row, boolean readable) {
        Columns columns = roster.columns();
        if (!columns.has(EmployeeField.LAST_NAME.key()) && !columns.has(ImportFields.FULL_NAME)) {
            ask("map", row, "imports.needName");
        } else if (row.values().text(EmployeeField.LAST_NAME) == null) {
            findings.reject(row.row(), Problem.of("changes.lastNameRequired").in(EmployeeField.LAST_NAME.key()));
        }
        if (!columns.has(ImportFields.HIRE_DATE)) {
            if (options.effective() == null) {
                ask("effective", row, "imports.needHireDate");
            }
        } else if (row.hireDate() == null && (readable || row.values().has(ImportFields.HIRE_DATE))) {
            findings.reject(row.row(), Problem.of("general.required").in(ImportFields.HIRE_DATE));
        }
    }

    /** Where the file does not say what a salary is for, only someone's present period can settle it. */
    private FieldValues withPeriod(Candidate candidate, FieldValues values) {
        if (candidate.source().values().text(EmployeeField.SALARY) == null
                || candidate.source().values().text(EmployeeField.SALARY_PER) != null) {
            return values;
        }
        Stretch stored = candidate.person().nearest(effective);
        boolean known = stored != null
                && (stored.text(EmployeeField.SALARY_PER) != null
                        || Objects.equals(stored.text(EmployeeField.SALARY), values.text(EmployeeField.SALARY)));
        if (!known) {
            ask("salaryPer", candidate.source(), "imports.askSalaryPer");
        }
        return values.only(key -> !key.equals(EmployeeField.SALARY_PER.key()));
    }

    private FieldValues withLinks(RosterRow row, FieldValues values) {
        FieldValues given = row.values();
        FieldValues.Builder linked = FieldValues.builder().setAll(values);
        if (given.has(EmployeeField.DEPARTMENT) || given.has(ImportFields.DEPARTMENT_NAME)) {
            String name = given.text(ImportFields.DEPARTMENT_NAME);
            String written = given.text(EmployeeField.DEPARTMENT) != null ? given.text(EmployeeField.DEPARTMENT) : name;
            linked.set(EmployeeField.DEPARTMENT, written == null ? null : departments.codeOf(written, name));
        }
        if (given.has(EmployeeField.MANAGER)) {
            String written = given.text(EmployeeField.MANAGER);
            linked.set(EmployeeField.MANAGER, written == null ? null : managers.numberOf(written));
        }
        return linked.build();
    }

    /**
     * Someone new whose row is rejected cannot be anybody's manager. Unless rows are to be skipped, mending that one row
     * is all it takes, so the reports are left out of the check without an error of their own.
     */
    private void dropReportsOfRejected(List<RowChanges> rows) {
        Map<String, List<RowChanges>> reports = new HashMap<>();
        rows.forEach(row -> row.changes().stream()
                .map(change -> change.set().text(EmployeeField.MANAGER))
                .filter(Objects::nonNull)
                .forEach(manager -> reports.computeIfAbsent(manager, any -> new ArrayList<>())
                        .add(row)));
        Deque<Candidate> missing = candidates.stream()
                .filter(candidate -> findings.rejects(candidate.row()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<Integer> dropped = new HashSet<>();
        while (!missing.isEmpty()) {
            Candidate manager = missing.remove();
            for (RowChanges report : manager.person().exists()
                    ? List.<RowChanges>of()
                    : reports.getOrDefault(manager.number(), List.of())) {
                if (dropped.add(report.candidate().row())) {
                    missing.add(report.candidate());
                    if (options.skipInvalid()) {
                        findings.reject(
                                report.candidate().row(),
                                Problem.of("imports.managerRejected", manager.row())
                                        .in(EmployeeField.MANAGER.key()));
                    }
                }
            }
        }
        rows.removeIf(row -> dropped.contains(row.candidate().row()));
    }

    private void ask(String option, RosterRow row, String code) {
        if (asked.add(code)) {
            findings.stop(Problem.of(code).in(option).at(row.row()));
        }
    }

    private static boolean isLink(String key) {
        return key.equals(EmployeeField.MANAGER.key()) || key.equals(EmployeeField.DEPARTMENT.key());
    }
}
