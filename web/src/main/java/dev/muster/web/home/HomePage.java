package dev.muster.web.home;

import dev.muster.common.access.Roles;
import dev.muster.common.organisation.Department;
import dev.muster.common.paging.Paging;
import dev.muster.common.payroll.PayRunView;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.ejb.organisation.Departments;
import dev.muster.ejb.payroll.run.PayRuns;
import dev.muster.ejb.people.Directory;
import dev.muster.web.access.Caller;
import dev.muster.web.settings.Company;
import dev.muster.web.shell.Redirects;
import dev.muster.web.shell.RegisterDay;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class HomePage {

    private static final int ROWS = 6;

    @Inject
    private Directory directory;

    @Inject
    private Departments departments;

    @Inject
    private PayRuns payRuns;

    @Inject
    private Company company;

    @Inject
    private Caller caller;

    @Inject
    private RegisterDay day;

    private long headcount;
    private List<Department> open = List.of();
    private List<PayRunView> runs = List.of();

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
        open = departments.tree(day.asOf()).stream()
                .filter(department -> !department.closed())
                .toList();
        if (caller.getIdentity().hasAny(Roles.PAYROLL, Roles.AUDITOR)) {
            runs = payRuns.list(null, Paging.first(ROWS)).items();
        }
        return null;
    }

    public int getDepartmentCount() {
        return open.size();
    }

    public List<Department> getLargestDepartments() {
        return open.stream()
                .filter(department -> department.headcount() > 0)
                .sorted(Comparator.comparingInt(Department::headcount).reversed())
                .limit(ROWS)
                .toList();
    }

    public long getHeadcount() {
        return headcount;
    }

    public List<PayRunView> getRuns() {
        return runs;
    }
}
