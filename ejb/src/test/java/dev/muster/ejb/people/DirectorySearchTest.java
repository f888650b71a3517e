package dev.muster.ejb.people;

import static dev.muster.ejb.history.Story.day;
import static dev.muster.ejb.history.Story.department;
import static dev.muster.ejb.history.Story.hire;
import static dev.muster.ejb.history.Story.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.common.changes.Change;
import dev.muster.common.paging.Page;
import dev.muster.common.paging.Paging;
import dev.muster.common.people.AsOf;
import dev.muster.common.people.EmployeeQuery;
import dev.muster.ejb.history.Story;
import dev.muster.ejb.history.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirectorySearchTest {
    private final Story story = new Story();

    @Test
    void wordsAreFoundByTheirBeginningsWhateverTheCaseAndAccents() {
        story.record(
                department("OPS", "2026-01-01", "name", "Field Operations"),
                hire(
                        "00123",
                        "2026-01-01",
                        "firstName",
                        "Søren",
                        "lastName",
                        "Großmüller-Ñandú",
                        "title",
                        "Crane Driver",
                        "email",
                        "sg@example.com",
                        "department",
                        "OPS"),
                hire("B", "2026-01-01"));

        assertThat(List.of("GROSSM", "nandu soren", "001", "sg@exa", "driv", "oper", "ops cra"))
                .allSatisfy(words -> assertThat(found(words, "2026-02-01")).containsExactly("00123"));
        assertThat(List.of("muller", "123", "crane baker", "%"))
                .allSatisfy(words -> assertThat(found(words, "2026-02-01")).isEmpty());
    }

    @Test
    void aFormerNameIsFoundOnlyOnTheDaysThatItHeld() {
        story.record(hire("A", "2026-01-01", "lastName", "Old"), update("A", "2026-06-01", "lastName", "New"));

        assertThat(found("old", "2026-05-31")).containsExactly("A");
        assertThat(found("old", "2026-06-01")).isEmpty();
    }

    @Test
    void pagesListEveryoneOnceInOrderOfName() {
        story.record(IntStream.range(0, 25)
                .mapToObj(i -> hire("E" + i, "2026-01-01", "lastName", "Name" + i % 3))
                .toArray(Change[]::new));
        List<Stretch> listed = new ArrayList<>();
        String cursor = null;
        do {
            Page<Stretch> page = search(null, "2026-02-01").page(new Paging(4, cursor));
            assertThat(page.total()).isEqualTo(25);
            listed.addAll(page.items());
            cursor = page.next();
        } while (cursor != null);

        assertThat(listed)
                .hasSize(25)
                .doesNotHaveDuplicates()
                .extracting(Stretch::name)
                .isSorted();
    }

    private List<String> found(String words, String on) {
        return search(words, on).matches().map(Stretch::subject).toList();
    }

    private DirectorySearch search(String words, String on) {
        return new DirectorySearch(story.now(), day(on), EmployeeQuery.matching(words, AsOf.NOW));
    }
}
