package dev.muster.web.organisation;

import dev.muster.common.organisation.Department;
import dev.muster.ejb.organisation.Departments;
import dev.muster.web.shell.Inputs;
import dev.muster.web.shell.RegisterDay;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.stream.IntStream;

@Named
@RequestScoped
public class DepartmentsPage {

    @Inject
    private Departments departments;

    @Inject
    private RegisterDay day;

    private List<Department> tree = List.of();

    public void load() {
        tree = departments.tree(day.asOf()).stream()
                .filter(department -> Inputs.searchFinds(department.code(), department.name()))
                .toList();
    }

    /** One number for each step of indentation. Search results are not a tree, and have none. */
    public List<Integer> levelsAbove(Department department) {
        int depth = Inputs.parameter("q") == null ? department.depth() : 0;
        return IntStream.rangeClosed(1, depth).boxed().toList();
    }

    public List<Department> getTree() {
        return tree;
    }
}
