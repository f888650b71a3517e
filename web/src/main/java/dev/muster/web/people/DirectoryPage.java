package dev.muster.web.people;

import dev.muster.common.paging.Page;
import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.ejb.organisation.Departments;
import dev.muster.ejb.people.Directory;
import dev.muster.web.organisation.DepartmentOptions;
import dev.muster.web.shell.Format;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.Pager;
import dev.muster.web.shell.RegisterDay;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.model.SelectItem;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    @Inject
    private Format format;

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

    /** The same people as the page lists. */
    public String getExportQuery() {
        return Stream.of("q", "department", "manager")
                        .map(name -> name + "=" + format.query(Inputs.key(name)))
                        .collect(Collectors.joining("&"))
                + "&leavers=" + (Inputs.parameter("leavers") != null) + "&on=" + day.getDay() + "&knownAt="
                + Objects.toString(day.getKnownAt(), "");
    }
}
