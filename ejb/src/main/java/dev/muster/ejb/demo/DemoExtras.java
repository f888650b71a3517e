package dev.muster.ejb.demo;

import dev.muster.common.access.NewUser;
import dev.muster.common.access.Roles;
import dev.muster.common.assets.AssetDetails;
import dev.muster.common.assets.Issue;
import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.leave.HolidaySettings;
import dev.muster.common.leave.LeaveStatus;
import dev.muster.common.leave.LeaveTypeSettings;
import dev.muster.common.leave.NewLeave;
import dev.muster.common.payroll.Frequency;
import dev.muster.common.payroll.PayGroupSettings;
import dev.muster.common.payroll.elements.Assignment;
import dev.muster.common.payroll.elements.ElementKind;
import dev.muster.common.payroll.elements.ElementSettings;
import dev.muster.common.payroll.payment.Payer;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.ejb.access.Users;
import dev.muster.ejb.assets.Assets;
import dev.muster.ejb.changes.ChangeSets;
import dev.muster.ejb.history.History;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.leave.LeavePolicies;
import dev.muster.ejb.leave.LeaveRequests;
import dev.muster.ejb.payroll.elements.Assignments;
import dev.muster.ejb.payroll.elements.PayElements;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.people.StatusLines;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the demo its accounts, pay elements, leave and assets. */
@ApplicationScoped
class DemoExtras {
    private static final String MANAGER = "00030";

    @Inject
    private Users users;

    @Inject
    private History history;

    @Inject
    private ChangeSets changeSets;

    @Inject
    private LeavePolicies policies;

    @Inject
    private LeaveRequests leave;

    @Inject
    private Assets assets;

    @Inject
    private PayElements elements;

    @Inject
    private Assignments assignments;

    @Inject
    private PayGroups groups;

    @Inject
    private StatusLines statusLines;

    /** All or nothing, so that a start which is cut short can begin again. */
    @jakarta.transaction.Transactional
    void add(LocalDate today, String password) {
        LocalDate since = today.minusMonths(6).withDayOfMonth(1);
        for (String role : List.of(Roles.HR, Roles.PAYROLL, Roles.AUDITOR)) {
            users.create(new NewUser(role, password, List.of(role), null));
        }
        users.create(new NewUser("manager", password, List.of(Roles.EMPLOYEE), MANAGER));
        List<String> team = history.current()
                .people()
                .on(today, EmployeeField.MANAGER, MANAGER)
                .filter(person -> person.employment().lastDay() == null
                        && person.employment().hireDate().isBefore(since.minusYears(1)))
                .map(Stretch::subject)
                .sorted()
                .limit(6)
                .toList();
        users.create(new NewUser(Roles.EMPLOYEE, password, List.of(Roles.EMPLOYEE), team.get(0)));
        statusLines.set(team.get(0), "Working from Porto this week");
        groups.save(
                EmployeeField.DEFAULT_PAY_GROUP,
                new PayGroupSettings(
                        "EUR",
                        Frequency.MONTHLY,
                        null,
                        null,
                        new Payer("Larkfield Instruments", DemoHistory.iban(0), null, null, null, null),
                        List.of(),
                        null));
        elements.save("PENSION", element("Pension", ElementKind.DEDUCTION_BEFORE_TAX, new BigDecimal("4"), since));
        elements.save("RENT", element("Rent", ElementKind.DEDUCTION_AFTER_TAX, null, since));
        assignments.add(
                new Assignment(null, "PENSION", EmployeeField.DEFAULT_PAY_GROUP, null, since, null, null, false));
        addLeave(today, team);
        addAssets(since, team);
    }

    private void addLeave(LocalDate today, List<String> team) {
        policies.saveCalendar("Hamburg", new HolidaySettings(List.of(), "DE", "HH"));
        policies.saveType(
                "annual", new LeaveTypeSettings("Annual leave", true, new BigDecimal("28"), new BigDecimal("5"), null));
        policies.saveType("unpaid", new LeaveTypeSettings("Unpaid leave", false, null, null, null));
        changeSets.submit(new ChangeSetRequest(
                "Holiday calendar",
                team.stream()
                        .map(number -> Change.update(
                                number, today.minusYears(1), FieldValues.of(EmployeeField.HOLIDAY_CALENDAR, "Hamburg")))
                        .toList(),
                null));
        for (int i = 0; i < team.size(); i++) {
            LocalDate from = today.plusDays(3L * i - 8);
            long id = leave.request(new NewLeave(
                            team.get(i), i == 1 ? "unpaid" : "annual", from, from.plusDays(6), List.of(), null))
                    .id();
            if (i < 4) {
                leave.decide(id, LeaveStatus.APPROVED);
            }
        }
    }

    private void addAssets(LocalDate since, List<String> team) {
        var dealer = new AssetDetails.Supplier("Elbufer Fleet", "Hamburg", "Hamburg");
        long car = assets.save(
                        null,
                        new AssetDetails(
                                AssetDetails.Kind.CAR,
                                "Estate car",
                                "Volvo",
                                "V60",
                                "HH-LI 204",
                                null,
                                null,
                                null,
                                false,
                                dealer,
                                true,
                                since,
                                null))
                .id();
        long laptop = assets.save(
                        null,
                        new AssetDetails(
                                AssetDetails.Kind.EQUIPMENT,
                                "Laptop",
                                "Lenovo",
                                "T14",
                                null,
                                "PF-4471",
                                null,
                                null,
                                false,
                                null,
                                false,
                                since,
                                null))
                .id();
        long flat = assets.save(
                        null,
                        new AssetDetails(
                                AssetDetails.Kind.HOUSING,
                                "Harbour flat",
                                null,
                                null,
                                null,
                                null,
                                "Beispielweg 4",
                                "Altona",
                                true,
                                new AssetDetails.Supplier("Hafenblick Homes", "Hamburg", "Hamburg"),
                                true,
                                since,
                                null))
                .id();
        assets.issue(car, new Issue(MANAGER, since, null, null, null));
        assets.issue(laptop, new Issue(team.get(0), since, null, null, null));
        team.stream()
                .limit(2)
                .forEach(tenant -> assets.issue(flat, new Issue(tenant, since, null, "RENT", new BigDecimal("450"))));
    }

    private static ElementSettings element(
            String name, ElementKind kind, @Nullable BigDecimal percent, LocalDate since) {
        return new ElementSettings(
                since,
                name,
                kind,
                percent == null ? ElementSettings.Method.FIXED : ElementSettings.Method.PERCENT,
                percent,
                percent == null ? null : ElementSettings.Base.GROSS,
                List.of(),
                null,
                null,
                null,
                false,
                false,
                false,
                null);
    }
}
