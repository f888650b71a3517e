package dev.muster.web.home;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.access.Roles;
import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.home.Tile;
import dev.muster.common.leave.LeaveBalance;
import dev.muster.common.leave.LeaveQuery;
import dev.muster.common.leave.LeaveStatus;
import dev.muster.common.leave.LeaveView;
import dev.muster.common.organisation.Department;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.PayGroupView;
import dev.muster.common.payroll.payslips.Payslip;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.common.people.Milestone;
import dev.muster.ejb.changes.ChangeLog;
import dev.muster.ejb.home.UserPreferences;
import dev.muster.ejb.leave.LeaveBalances;
import dev.muster.ejb.leave.LeaveRequests;
import dev.muster.ejb.organisation.Departments;
import dev.muster.ejb.payroll.run.PayGroups;
import dev.muster.ejb.payroll.run.Payslips;
import dev.muster.ejb.people.Directory;
import dev.muster.web.settings.Company;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Each tile reads its own data, so one that is not shown costs nothing. */
@Named
@RequestScoped
public class HomePage {
    private static final Paging FEW = Paging.first(6);

    @Inject
    private UserPreferences preferences;

    @Inject
    private Directory directory;

    @Inject
    private Departments departments;

    @Inject
    private PayGroups payGroups;

    @Inject
    private Payslips payslips;

    @Inject
    private LeaveBalances balances;

    @Inject
    private LeaveRequests leave;

    @Inject
    private ChangeLog changes;

    @Inject
    private Company company;

    @Inject
    private dev.muster.web.access.Caller caller;

    @Inject
    private RegisterDay day;

    private List<Tile> tiles = List.of();
    private long headcount;
    private long changesWaiting;
    private long leaveWaiting;
    private List<Department> largestDepartments = List.of();
    private List<Payslip> latestPayslips = List.of();
    private List<LeaveBalance> ownBalances = List.of();
    private List<Employee> team = List.of();
    private List<LeaveView> away = List.of();
    private List<Milestone> milestones = List.of();
    private List<PayGroupView> groups = List.of();

    public @Nullable String load() {
        if (!caller.is(Roles.STAFF)) {
            return Redirects.to("/payroll/history");
        }
        if (company.getName() == null && caller.is(Roles.ADMIN)) {
            return Redirects.to("/setup");
        }
        headcount = directory
                .search(EmployeeQuery.matching(null, day.asOf()), Paging.first(1))
                .total();
        tiles = preferences.get().tiles();
        tiles.forEach(this::read);
        return null;
    }

    private void read(Tile tile) {
        String own = requireNonNullElse(caller.getIdentity().employee(), "");
        switch (tile) {
            case APPROVALS -> {
                leaveWaiting = leave.waitingForCaller(FEW).total();
                changesWaiting = caller.is(Roles.HR)
                        ? changes.list(ChangeSetStatus.AWAITING_APPROVAL, null, FEW)
                                .total()
                        : 0;
            }
            case LATEST_PAYSLIP ->
                latestPayslips = payslips.ofEmployee(own, Paging.first(1)).items();
            case LEAVE_BALANCE ->
                ownBalances = balances.of(own, null).stream()
                        .filter(balance -> balance.remaining() != null)
                        .toList();
            case MY_TEAM -> team = teamOf(own);
            case WHO_IS_AWAY ->
                away = leave.list(
                                new LeaveQuery(
                                        null,
                                        LeaveStatus.APPROVED,
                                        day.getDay(),
                                        day.getDay().plusWeeks(1)),
                                FEW)
                        .items();
            case MILESTONES -> milestones = directory.milestones(FEW).items();
            case HEADCOUNT ->
                largestDepartments = departments.tree(day.asOf()).stream()
                        .filter(department -> department.headcount() > 0)
                        .sorted(Comparator.comparingInt(Department::headcount).reversed())
                        .limit(4)
                        .toList();
            case NEXT_PAY_RUN -> groups = FEW.slice(payGroups.list()).items();
        }
    }

    /** A manager's reports, or else those with the same manager. */
    private List<Employee> teamOf(String own) {
        List<Employee> reports = reportsOf(own);
        String manager = directory.profile(own, AsOf.NOW).details().manager();
        return reports.isEmpty() && manager != null ? reportsOf(manager) : reports;
    }

    private List<Employee> reportsOf(String manager) {
        return directory
                .search(new EmployeeQuery(null, null, null, manager, false, day.asOf()), FEW)
                .items();
    }

    public List<Tile> getTiles() {
        return tiles;
    }

    public long getHeadcount() {
        return headcount;
    }

    public long getChangesWaiting() {
        return changesWaiting;
    }

    public long getLeaveWaiting() {
        return leaveWaiting;
    }

    public List<Department> getLargestDepartments() {
        return largestDepartments;
    }

    public List<Payslip> getLatestPayslips() {
        return latestPayslips;
    }

    public List<LeaveBalance> getOwnBalances() {
        return ownBalances;
    }

    public List<Employee> getTeam() {
        return team;
    }

    public List<LeaveView> getAway() {
        return away;
    }

    public List<Milestone> getMilestones() {
        return milestones;
    }

    public List<PayGroupView> getGroups() {
        return groups;
    }
}
