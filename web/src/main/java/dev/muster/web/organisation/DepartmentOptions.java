package dev.muster.web.organisation;

import dev.muster.common.organisation.Department;
import jakarta.faces.model.SelectItem;
import java.util.List;

/** Departments in a drop-down list, indented as in their tree. */
public final class DepartmentOptions {

    private static final String INDENT = "\u2003";

    private DepartmentOptions() {}

    public static List<SelectItem> open(List<Department> tree) {
        return tree.stream()
                .filter(department -> !department.closed())
                .map(department ->
                        new SelectItem(department.code(), INDENT.repeat(department.depth()) + department.name()))
                .toList();
    }
}
