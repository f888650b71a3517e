package dev.muster.web.people;

import dev.muster.common.paging.Page;
import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.ejb.organisation.Departments;
import dev.muster.ejb.people.Directory;
import dev.muster.web.organisation.DepartmentOptions;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Pager;
import dev.muster.web.shell.RegisterDay;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Named
@RequestScoped
public class DirectoryPage {

    @Inject
    private Directory directory;

    @Inject
    private Departments departments;

    @Inject
    private RegisterDay day;

    @Inject
    private Pager pager;

    private @Nullable Page<Employee> people;
    private List<SelectItem> departmentOptions = List.of();

    public void load() {
        EmployeeQuery query = new EmployeeQuery(
                Inputs.parameter("q"),
                Inputs.parameter("department"),
                null,
                Inputs.parameter("manager"),
                Inputs.parameter("leavers") != null,
                day.asOf());
        people = directory.search(query, pager.paging());
        departmentOptions = DepartmentOptions.open(departments.tree(day.asOf()));
    }

    public @Nullable Page<Employee> getPeople() {
        return people;
    }

    public List<SelectItem> getDepartments() {
        return departmentOptions;
    }
}
