package dev.muster.common.drafts;

import dev.muster.common.changes.Change;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a draft is to do. It is kept as meant, and turned into changes each time the draft is previewed
 * or submitted, so that a saved draft follows the register.
 *
 * @param people with the members of {@code department}, or {@code everyone}, those whom a move, new manager or
 *     raise is for
 * @param target the department to move or merge into, the parent of a new one, or the new manager's number
 */
public record DraftStep(
        Kind kind,
        @Nullable LocalDate effective,
        List<String> people,
        boolean everyone,
        @Nullable String department,
        @Nullable String target,
        @Nullable String name,
        @Nullable BigDecimal percent,
        List<Change> changes)
        implements Serializable {
    public enum Kind {
        MOVE,
        MANAGER,
        RAISE,
        NEW_DEPARTMENT,
        RENAME,
        MERGE,
        CLOSE,
        /** Any changes, spelled out. */
        CHANGES
    }

    public DraftStep {
        people = List.copyOf(people);
        changes = List.copyOf(changes);
    }

    public static DraftStep of(Change... changes) {
        return new DraftStep(Kind.CHANGES, null, List.of(), false, null, null, null, null, List.of(changes));
    }

    public static DraftStep move(LocalDate effective, String toDepartment, String... people) {
        return forPeople(Kind.MOVE, effective, toDepartment, null, people);
    }

    public static DraftStep manager(LocalDate effective, @Nullable String manager, String... people) {
        return forPeople(Kind.MANAGER, effective, manager, null, people);
    }

    public static DraftStep raise(LocalDate effective, BigDecimal percent, String... people) {
        return forPeople(Kind.RAISE, effective, null, percent, people);
    }

    public static DraftStep newDepartment(LocalDate effective, String code, String name) {
        return forDepartment(Kind.NEW_DEPARTMENT, effective, code, null, name);
    }

    public static DraftStep merge(LocalDate effective, String department, String into) {
        return forDepartment(Kind.MERGE, effective, department, into, null);
    }

    public static DraftStep close(LocalDate effective, String department) {
        return forDepartment(Kind.CLOSE, effective, department, null, null);
    }

    private static DraftStep forPeople(
            Kind kind, LocalDate effective, @Nullable String target, @Nullable BigDecimal percent, String... people) {
        return new DraftStep(kind, effective, List.of(people), false, null, target, null, percent, List.of());
    }

    private static DraftStep forDepartment(
            Kind kind, LocalDate effective, String code, @Nullable String target, @Nullable String name) {
        return new DraftStep(kind, effective, List.of(), false, code, target, name, null, List.of());
    }
}
