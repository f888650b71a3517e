package dev.muster.web.people;

import dev.muster.common.paging.Paging;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.Employee;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.people.Directory;
import dev.muster.web.shell.RegisterDay;
import dev.muster.web.shell.Texts;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Serves {@code m:personPicker}, whose values are employee numbers. */
@Named
@RequestScoped
public class PersonPicker {

    private static final int SUGGESTIONS = 8;

    private final Map<String, String> names = new HashMap<>();

    @Inject
    private Directory directory;

    @Inject
    private RegisterDay day;

    public List<String> suggest(String words) {
        List<Employee> found = directory
                .search(EmployeeQuery.matching(words, day.asOf()), Paging.first(SUGGESTIONS))
                .items();
        found.forEach(person -> names.put(person.number(), person.name()));
        return found.stream().map(Employee::number).toList();
    }

    /** The name and number; the number alone if nobody has it. */
    public String label(@Nullable String number) {
        if (number == null || number.isEmpty()) {
            return "";
        }
        try {
            String name = names.computeIfAbsent(
                    number, key -> directory.profile(key, AsOf.NOW).name());
            return Texts.of("people.nameAndNumber", name, number);
        } catch (Refusal notOnTheRegister) {
            return number;
        }
    }
}
