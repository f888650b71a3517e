package dev.muster.ejb.organisation;

import dev.muster.common.organisation.Department;
import dev.muster.common.organisation.DepartmentField;
import dev.muster.common.people.EmployeeField;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timelines;
import dev.muster.ejb.platform.Words;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The departments of one day, each parent before its children and siblings by name. */
final class DepartmentTree {
    private record Place(Stretch department, int depth) {}

    private DepartmentTree() {}

    static List<Department> of(Register register, LocalDate day) {
        Map<String, Integer> own = new HashMap<>();
        register.people()
                .on(day)
                .map(person -> person.text(EmployeeField.DEPARTMENT))
                .filter(Objects::nonNull)
                .forEach(code -> own.merge(code, 1, Integer::sum));
        List<Place> places = inOrder(register.departments(), day);

        Map<String, Integer> total = new HashMap<>(own);
        for (int i = places.size() - 1; i >= 0; i--) {
            Stretch department = places.get(i).department();
            String parent = department.text(DepartmentField.PARENT);
            if (parent != null) {
                total.merge(parent, total.getOrDefault(department.subject(), 0), Integer::sum);
            }
        }
        return places.stream()
                .map(place -> {
                    Stretch department = place.department();
                    String code = department.subject();
                    return new Department(
                            code,
                            department.name(),
                            department.text(DepartmentField.PARENT),
                            department.values().yes(DepartmentField.CLOSED),
                            department.employment().hireDate(),
                            place.depth(),
                            own.getOrDefault(code, 0),
                            total.getOrDefault(code, 0),
                            register.revision());
                })
                .toList();
    }

    private static List<Place> inOrder(Timelines departments, LocalDate day) {
        Map<String, List<Stretch>> children = departments
                .on(day)
                .sorted(Comparator.comparing((Stretch department) -> Words.fold(department.name()))
                        .reversed())
                .collect(Collectors.groupingBy(department -> {
                    String parent = department.text(DepartmentField.PARENT);
                    return parent == null || departments.of(parent).on(day) == null ? "" : parent;
                }));
        List<Place> places = new ArrayList<>();
        Deque<Place> waiting = new ArrayDeque<>();
        children.getOrDefault("", List.of()).forEach(top -> waiting.push(new Place(top, 0)));
        while (!waiting.isEmpty()) {
            Place place = waiting.pop();
            places.add(place);
            children.getOrDefault(place.department().subject(), List.of())
                    .forEach(child -> waiting.push(new Place(child, place.depth() + 1)));
        }
        return places;
    }
}
