package dev.muster.ejb.people;

import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.history.Register;
import dev.muster.ejb.history.SearchTerm;
import dev.muster.ejb.history.Stretch;
import dev.muster.ejb.history.Timeline;
import dev.muster.ejb.platform.Words;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One search of the register. The indexes give candidates, and each is then checked against the day. */
public final class DirectorySearch {
    private static final int LONGEST_SEARCH = 200;
    private static final Comparator<Stretch> BY_NAME = Comparator.comparing(Stretch::searchText);

    private final Register register;
    private final LocalDate day;
    private final EmployeeQuery query;

    public DirectorySearch(Register register, LocalDate day, EmployeeQuery query) {
        this.register = register;
        this.day = day;
        this.query = query;
    }

    /** In no particular order. */
    public Stream<Stretch> matches() {
        List<SearchTerm> terms = terms();
        Predicate<Stretch> wanted = terms.stream().map(SearchTerm::test).reduce(this::passesFilters, Predicate::and);
        return candidates(terms)
                .map(timeline -> query.leavers() ? timeline.latestBy(day) : timeline.on(day))
                .filter(person -> person != null && wanted.test(person));
    }

    /** By last name. Only the page's worth is kept and sorted, however many match. */
    Page<Stretch> page(Paging paging) {
        String after = paging.cursor() == null ? "" : decode(paging.cursor());
        var earliest = new PriorityQueue<Stretch>(BY_NAME.reversed());
        long total = matches()
                .mapToLong(person -> {
                    boolean full = earliest.size() > paging.limit();
                    if ((!full || BY_NAME.compare(person, earliest.element()) < 0)
                            && person.searchText().compareTo(after) > 0) {
                        earliest.add(person);
                        if (full) {
                            earliest.remove();
                        }
                    }
                    return 1;
                })
                .sum();
        return paging.page(total, earliest.stream().sorted(BY_NAME).toList(), person -> encode(person.searchText()));
    }

    private Stream<Timeline> candidates(List<SearchTerm> terms) {
        if (query.manager() != null) {
            return register.people().everWith(EmployeeField.MANAGER, query.manager());
        } else if (!terms.isEmpty()) {
            return register.people().candidatesFor(terms);
        } else if (query.department() != null) {
            return register.people().everWith(EmployeeField.DEPARTMENT, query.department());
        }
        // Text without a letter or digit begins no word.
        return query.words() == null || query.words().isBlank()
                ? register.people().all()
                : Stream.empty();
    }

    private boolean passesFilters(Stretch person) {
        return (query.department() == null || query.department().equals(person.text(EmployeeField.DEPARTMENT)))
                && (query.manager() == null || query.manager().equals(person.text(EmployeeField.MANAGER)))
                && (query.payGroup() == null || query.payGroup().equals(person.payGroup()));
    }

    private List<SearchTerm> terms() {
        if (query.words() != null && query.words().length() > LONGEST_SEARCH) {
            throw Refusal.invalid("q", "people.searchTooLong", LONGEST_SEARCH);
        }
        return Words.of(query.words()).stream()
                .distinct()
                .map(word -> new SearchTerm(word, departmentsMatching(word)))
                .toList();
    }

    private Set<String> departmentsMatching(String prefix) {
        return register.departments()
                .all()
                .filter(department -> Words.of(department.subject() + " " + department.nameOn(day)).stream()
                        .anyMatch(word -> word.startsWith(prefix)))
                .map(Timeline::subject)
                .collect(Collectors.toSet());
    }

    private static String encode(String position) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(position.getBytes(StandardCharsets.UTF_8));
    }

    private static String decode(String cursor) {
        try {
            String position = new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);
            if (position.contains("\t")) {
                return position;
            }
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid("cursor", "general.cursor");
        }
        throw Refusal.invalid("cursor", "general.cursor");
    }
}
