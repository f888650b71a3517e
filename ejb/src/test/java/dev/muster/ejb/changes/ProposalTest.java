package dev.muster.ejb.changes;

import static dev.muster.ejb.history.Story.department;
import static dev.muster.ejb.history.Story.hire;
import static dev.muster.ejb.history.Story.set;
import static dev.muster.ejb.history.Story.terminate;
import static dev.muster.ejb.history.Story.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.muster.common.changes.Change;
import dev.muster.common.changes.ChangeType;
import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldValues;
import dev.muster.common.problem.Problem;
import dev.muster.ejb.history.NumberedChange;
import dev.muster.ejb.history.Story;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProposalTest {
    private static final ChangeForm FORM = ChangeForm.forEntry(new FieldCatalogue(
            Arrays.stream(EmployeeField.values()).map(EmployeeField::definition).toList()));

    private final Story story = new Story();

    @Test
    void everyFaultIsListedWithItsRowAndField() {
        assertThat(problems(
                        hire("A", "2026-01-01", "email", "not an address", "salary", "-1"),
                        hire("B", "2026-01-01", "salery", "1", "iban", "DE89370400440532013001", "phone", "call me"),
                        hire("C", "2026-01-01", "lastName", " ", "manager", "nobody", "birthDate", "2026-02-30"),
                        update("D", "2026-01-01", "title", "Lead")))
                .extracting(Problem::row, Problem::field)
                .containsExactlyInAnyOrder(
                        tuple(1, "email"),
                        tuple(1, "salary"),
                        tuple(2, "salery"),
                        tuple(2, "iban"),
                        tuple(2, "phone"),
                        tuple(3, "lastName"),
                        tuple(3, "manager"),
                        tuple(3, "birthDate"),
                        tuple(4, "employee"));
    }

    @Test
    void valuesAreStoredInOneSpelling() {
        Proposal proposal = propose(hire(
                "A",
                "2026-01-01",
                "iban",
                "de89 3704 0044 0532 0130 00",
                "salary",
                "3000.5000",
                "salaryPer",
                "month",
                "title",
                " Lead ",
                "email",
                "a@intranet.corp"));

        assertThat(proposal.problems()).isEmpty();
        assertThat(proposal.changes().get(0).change().set())
                .isEqualTo(set(
                        "lastName",
                        "A",
                        "iban",
                        "DE89370400440532013000",
                        "salary",
                        "3000.50",
                        "salaryPer",
                        "MONTH",
                        "title",
                        "Lead",
                        "email",
                        "a@intranet.corp"));
    }

    @Test
    void aLoopThatWouldOnlyCloseInTheFutureIsRefusedAndNamed() {
        story.record(hire("A", "2026-01-01"), hire("B", "2026-01-01"), update("B", "2030-01-01", "manager", "A"));

        assertThat(problems(update("A", "2026-02-01", "manager", "B")))
                .singleElement()
                .extracting(problem -> problem.message(Locale.ENGLISH))
                .isEqualTo("People would report to each other in a loop from 2030-01-01: B → A → B.");
    }

    @Test
    void twoManagersCanSwapPlaces() {
        story.record(hire("A", "2026-01-01"), hire("B", "2026-01-01", "manager", "A"));

        assertThat(problems(update("A", "2026-02-01", "manager", "B"), update("B", "2026-02-01", "manager", null)))
                .isEmpty();
    }

    @Test
    void aHierarchyOfAnyDepthIsChecked() {
        Change[] chain = IntStream.range(0, 20_000)
                .mapToObj(i -> hire("E" + i, "2026-01-01", "manager", "E" + (i + 1) % 20_000))
                .toArray(Change[]::new);

        assertThat(problems(chain)).extracting(Problem::code).containsExactly("changes.managerLoop");
    }

    @Test
    void departmentsCannotContainEachOther() {
        story.record(
                department("X", "2026-01-01", "name", "X"), department("Y", "2026-01-01", "name", "Y", "parent", "X"));

        assertThat(codes(department("X", "2026-05-01", "parent", "Y"))).containsExactly("changes.departmentLoop");
    }

    @Test
    void aManagerMayStartLaterThanAReportButNotLeaveThemBehind() {
        story.record(hire("Boss", "2026-03-01"));
        assertThat(problems(hire("A", "2026-01-01", "manager", "Boss"))).isEmpty();
        story.record(hire("A", "2026-01-01", "manager", "Boss"));

        assertThat(codes(terminate("Boss", "2026-06-30"))).containsExactly("changes.managerLeft");
        assertThat(problems(terminate("Boss", "2026-06-30"), update("A", "2026-07-01", "manager", null)))
                .isEmpty();
    }

    @Test
    void aDepartmentClosesOnlyOnceItIsEmptyForGood() {
        story.record(
                department("X", "2026-01-01", "name", "X"),
                hire("A", "2026-01-01"),
                update("A", "2027-01-01", "department", "X"));

        assertThat(codes(department("X", "2026-06-01", "closed", "true"))).containsExactly("changes.closedDepartment");
        assertThat(codes(hire("B", "2025-01-01", "department", "X"))).containsExactly("changes.departmentNotYet");
    }

    @Test
    void anAddressIsFreeAgainOnceItsHolderHasLeft() {
        story.record(hire("A", "2026-01-01", "email", "desk@example.com"), terminate("A", "2026-06-30"));

        assertThat(codes(hire("B", "2026-06-30", "email", "Desk@example.com"))).containsExactly("changes.emailTaken");
        assertThat(problems(hire("B", "2026-07-01", "email", "desk@example.com")))
                .isEmpty();
    }

    @Test
    void employmentsCannotOverlap() {
        story.record(hire("A", "2020-01-01"), terminate("A", "2020-12-31"), hire("A", "2022-01-01"));

        assertThat(codes(hire("A", "2020-12-31"))).containsExactly("changes.alreadyEmployed");
        assertThat(codes(hire("A", "2021-06-01"))).containsExactly("changes.alreadyEmployed");
        assertThat(problems(hire("A", "2021-06-01"), terminate("A", "2021-12-31")))
                .isEmpty();
        assertThat(problems(Change.of(ChangeType.REINSTATE, "A", LocalDate.parse("2020-12-31"), FieldValues.NONE)))
                .isNotEmpty();
        assertThat(codes(Change.of(ChangeType.REDATE, "A", LocalDate.parse("2019-01-01"), FieldValues.NONE)))
                .containsExactly("changes.overlap");
    }

    @Test
    void aChangeMustFallWithinAnEmployment() {
        story.record(hire("A", "2026-01-01"), terminate("A", "2026-06-30"));

        assertThat(codes(update("A", "2025-12-31", "title", "Lead"))).containsExactly("changes.beforeHire");
        assertThat(codes(update("A", "2026-07-01", "title", "Lead"))).containsExactly("changes.alreadyLeft");
        assertThat(codes(terminate("A", "2026-06-30"))).containsExactly("changes.alreadyLeft");
    }

    @Test
    void newHiresGetFreeNumbersAndFillTheSmallestDepartments() {
        story.record(
                department("X", "2026-01-01", "name", "X"),
                department("Y", "2026-01-01", "name", "Y"),
                hire("00041", "2026-01-01", "department", "X"));
        Change blank = Change.hire(null, LocalDate.parse("2026-02-01"), set("lastName", "New", "department", "*"));
        List<Change> changes = List.of(blank, blank, hire("00043", "2026-02-01"));

        assertThat(changes.stream().map(new Blanks(story.now(), Set.of("00043"), FewestPeople::new)::fill))
                .extracting(Change::subject, change -> change.set().text("department"))
                .containsExactly(tuple("00042", "Y"), tuple("00044", "X"), tuple("00043", null));
    }

    private List<String> codes(Change... changes) {
        return problems(changes).stream().map(Problem::code).toList();
    }

    private List<Problem> problems(Change... changes) {
        return propose(changes).problems();
    }

    private Proposal propose(Change... changes) {
        return Proposal.tidied(story.now(), FORM, NumberedChange.inOrder(List.of(changes)))
                .checked();
    }
}
