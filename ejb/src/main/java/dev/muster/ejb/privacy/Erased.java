package dev.muster.ejb.privacy;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Someone who is being erased.
 *
 * @param marks the names, addresses and numbers by which a text would identify them
 */
public record Erased(String number, Set<String> marks) {
    public static final String NAME = "Erased";

    static Erased of(String number, List<FieldValues> everSet) {
        Set<String> marks = new HashSet<>();
        List<String> firsts = valuesOf(everSet, EmployeeField.FIRST_NAME);
        for (String last : valuesOf(everSet, EmployeeField.LAST_NAME)) {
            // A last name alone may be a colleague's too, or a common word.
            marks.addAll(
                    firsts.isEmpty()
                            ? List.of(last)
                            : firsts.stream()
                                    .flatMap(first -> Stream.of(first + " " + last, last + ", " + first))
                                    .toList());
        }
        Stream.of(EmployeeField.EMAIL, EmployeeField.PHONE, EmployeeField.IBAN, EmployeeField.ACCOUNT_NUMBER)
                .flatMap(field -> valuesOf(everSet, field).stream())
                .filter(mark -> mark.length() > 5)
                .forEach(marks::add);
        return new Erased(number, marks);
    }

    /** For a text that is known to be about this person, where a part of their name is enough. */
    Erased byAnyName(List<FieldValues> everSet) {
        return new Erased(
                number,
                Stream.of(
                                marks,
                                valuesOf(everSet, EmployeeField.FIRST_NAME),
                                valuesOf(everSet, EmployeeField.LAST_NAME))
                        .flatMap(Collection::stream)
                        .collect(Collectors.toSet()));
    }

    public boolean isMentionedIn(String json) {
        return json.contains('"' + number + '"') || !scrubbed(json).equals(json);
    }

    /** Never longer than it was, so that it still fits its column. */
    public String scrubbed(String text) {
        String result = text;
        for (String mark : marks.stream()
                .filter(text::contains)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList()) {
            result = result.replaceAll("(?<![\\p{L}\\p{N}])" + Pattern.quote(mark) + "(?![\\p{L}\\p{N}])", "…");
        }
        return result;
    }

    private static List<String> valuesOf(List<FieldValues> everSet, EmployeeField field) {
        return everSet.stream()
                .map(set -> set.text(field))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
