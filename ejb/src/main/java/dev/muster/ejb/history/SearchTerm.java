package dev.muster.ejb.history;

import dev.muster.common.people.EmployeeField;
import java.util.Set;
import java.util.function.Predicate;

/**
 * One word of a search.
 *
 * @param departments the codes of those whose name or code has a word with this beginning
 */
public record SearchTerm(String prefix, Set<String> departments) {
    public Predicate<Stretch> test() {
        String wordStart = " " + prefix;
        return person -> {
            String department = person.text(EmployeeField.DEPARTMENT);
            return (department != null && departments.contains(department))
                    || person.searchText().contains(wordStart);
        };
    }
}
