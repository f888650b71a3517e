package dev.muster.ejb.demo;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.people.SalaryPer;
import dev.muster.ejb.changes.Blanks;
import dev.muster.ejb.platform.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.validator.routines.checkdigit.CheckDigitException;
import org.apache.commons.validator.routines.checkdigit.IBANCheckDigit;
import org.jspecify.annotations.Nullable;

/** Six years of a company of about 150, always the same apart from the dates, which lead up to today. */
final class DemoHistory {
    private record Unit(
            String code, String name, @Nullable String parent, int size, String head, String title, int salary) {}

    private record Hired(String number, Unit unit, LocalDate on, int salary, boolean leads) {}

    private static final List<Unit> UNITS = List.of(
            new Unit("MGT", "Management", null, 3, "Managing Director", "Executive Assistant", 52_000),
            new Unit("ENG", "Engineering", "MGT", 6, "Head of Engineering", "Systems Architect", 78_000),
            new Unit("HW", "Hardware", "ENG", 20, "Hardware Lead", "Electronics Engineer", 61_000),
            new Unit("SW", "Software", "ENG", 26, "Software Lead", "Software Engineer", 64_000),
            new Unit("OPS", "Operations", "MGT", 6, "Head of Operations", "Planner", 48_000),
            new Unit("PRD", "Production", "OPS", 36, "Production Manager", "Assembly Technician", 37_000),
            new Unit("LOG", "Logistics", "OPS", 12, "Logistics Manager", "Warehouse Operative", 33_000),
            new Unit("SAL", "Sales", "MGT", 20, "Head of Sales", "Account Manager", 54_000),
            new Unit("SUP", "Customer Support", "SAL", 16, "Support Manager", "Support Specialist", 40_000),
            new Unit("FIN", "Finance", "MGT", 8, "Head of Finance", "Accountant", 53_000),
            new Unit("PPL", "People", "MGT", 6, "Head of People", "HR Adviser", 47_000));
    private static final List<String> LOCATIONS = List.of("Hamburg", "Hamburg", "Hamburg", "Lyon", "Porto");

    private final Random random = new Random(17);
    private final DemoNames names = new DemoNames(random);
    private final Map<String, String> heads = new HashMap<>();
    private final List<Hired> staff = new ArrayList<>();
    private final LocalDate today;
    private final LocalDate founded;

    DemoHistory(LocalDate today) {
        this.today = today;
        founded = today.minusYears(6).withDayOfYear(1);
    }

    List<ChangeSetRequest> changeSets() {
        List<Change> departments = UNITS.stream()
                .map(unit -> Change.department(
                        unit.code(),
                        founded,
                        FieldValues.of(DepartmentField.NAME, unit.name()).with(DepartmentField.PARENT, unit.parent())))
                .toList();
        List<Change> hires = new ArrayList<>();
        UNITS.forEach(unit -> IntStream.range(0, unit.size()).forEach(i -> hires.add(hire(unit, i == 0))));
        LocalDate nextMonth = today.plusMonths(1).withDayOfMonth(1);
        return List.of(
                new ChangeSetRequest("Departments", departments, null),
                new ChangeSetRequest("Staff", hires, null),
                review(today.minusYears(2).withDayOfYear(1), 103),
                review(today.minusYears(1).withDayOfYear(1), 106),
                review(today.withDayOfYear(1), 109),
                new ChangeSetRequest(
                        "Promotions",
                        every(13, 5, person -> promotion(person, today.minusDays(20 + random.nextInt(70)))),
                        null),
                new ChangeSetRequest(
                        "Leavers",
                        every(15, 7, person -> Change.terminate(person.number(), today.minusDays(random.nextInt(330)))),
                        null),
                new ChangeSetRequest(
                        "Promotions agreed for next month",
                        every(45, 9, person -> promotion(person, nextMonth)),
                        null));
    }

    private Change hire(Unit unit, boolean leads) {
        LocalDate on = leads ? founded : today.minusDays(random.nextInt(Days.count(founded, today) - 1));
        int salary = leads
                ? unit.salary() * (unit.parent() == null ? 26 : 15) / 10
                : unit.salary() + 600 * (random.nextInt(21) - 10);
        var person = new Hired(Blanks.number(staff.size() + 1), unit, on, salary, leads);
        staff.add(person);
        String manager = heads.get(leads ? unit.parent() : unit.code());
        heads.putIfAbsent(unit.code(), person.number());
        return Change.hire(
                person.number(),
                on,
                FieldValues.builder()
                        .setAll(names.next())
                        .set(EmployeeField.TITLE, leads ? unit.head() : unit.title())
                        .set(EmployeeField.DEPARTMENT, unit.code())
                        .set(EmployeeField.MANAGER, manager)
                        .set(EmployeeField.LOCATION, LOCATIONS.get(random.nextInt(LOCATIONS.size())))
                        // Germany keeps this block of numbers for fiction.
                        .set(EmployeeField.PHONE, "+49 40 66969" + (100 + staff.size()))
                        .set(EmployeeField.BIRTH_DATE, founded.minusYears(20).minusDays(random.nextInt(12_000)))
                        .set(EmployeeField.SALARY, salary)
                        .set(EmployeeField.SALARY_PER, SalaryPer.YEAR)
                        .set(EmployeeField.IBAN, iban(staff.size()))
                        .build());
    }

    private ChangeSetRequest review(LocalDate effective, int percentOfStart) {
        return new ChangeSetRequest(
                "Pay review " + effective.getYear(),
                staff.stream()
                        .filter(person -> person.on().isBefore(effective))
                        .map(person -> Change.update(
                                person.number(),
                                effective,
                                FieldValues.of(EmployeeField.SALARY, person.salary() * percentOfStart / 100)))
                        .toList(),
                null);
    }

    private static Change promotion(Hired person, LocalDate effective) {
        return Change.update(
                person.number(),
                effective,
                FieldValues.of(EmployeeField.TITLE, "Senior " + person.unit().title())
                        .with(EmployeeField.SALARY, person.salary() * 12 / 10));
    }

    /** Picks among those who have been here a year and manage nobody. */
    private List<Change> every(int step, int offset, Function<Hired, Change> change) {
        List<Hired> settled = staff.stream()
                .filter(person -> !person.leads() && person.on().isBefore(today.minusYears(1)))
                .toList();
        return IntStream.range(0, settled.size())
                .filter(i -> i % step == offset)
                .mapToObj(settled::get)
                .map(change)
                .toList();
    }

    /** No bank has the code 00000000, so a demo bank file can pay nobody. */
    static String iban(int serial) {
        String account = String.format(Locale.ROOT, "%018d", serial);
        try {
            return "DE" + IBANCheckDigit.IBAN_CHECK_DIGIT.calculate("DE00" + account) + account;
        } catch (CheckDigitException e) {
            throw new IllegalStateException(e);
        }
    }
}
