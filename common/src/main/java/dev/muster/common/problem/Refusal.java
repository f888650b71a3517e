package dev.muster.common.problem;

import dev.muster.common.remote.Parcel;
import jakarta.ejb.ApplicationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request that was not carried out, with every problem found. Its transaction is rolled back. */
@ApplicationException(rollback = true)
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why, in the terms that a caller acts on. */
    public enum Kind {
        UNREADABLE(400),
        FORBIDDEN(403),
        NOT_FOUND(404),
        CONFLICT(409),
        TOO_LARGE(413),
        INVALID(422),
        TOO_MANY(429),
        /** The database or the broker is away. The same request may succeed later. */
        UNAVAILABLE(503),
        DISK_FULL(507);

        private final int status;

        Kind(int status) {
            this.status = status;
        }

        /** As in HTTP. */
        public int status() {
            return status;
        }
    }

    private final Kind kind;
    private final Parcel<List<Problem>> problems;

    /** @param problems at least one */
    public Refusal(Kind kind, List<Problem> problems) {
        // The code alone: arguments may hold pay or bank details, and exceptions end up in logs.
        super(kind + ": " + problems.get(0).code());
        this.kind = kind;
        this.problems = Parcel.of(List.copyOf(problems));
    }

    public static Refusal of(Kind kind, String code, Object... arguments) {
        return new Refusal(kind, List.of(Problem.of(code, arguments)));
    }

    public static Refusal notFound(String code, Object... arguments) {
        return of(Kind.NOT_FOUND, code, arguments);
    }

    public static Refusal conflict(String code, Object... arguments) {
        return of(Kind.CONFLICT, code, arguments);
    }

    public static Refusal forbidden(String code, Object... arguments) {
        return of(Kind.FORBIDDEN, code, arguments);
    }

    public static Refusal invalid(@Nullable String field, String code, Object... arguments) {
        return new Refusal(Kind.INVALID, List.of(Problem.of(code, arguments).in(field)));
    }

    /** Refuses as {@link Kind#INVALID} unless the list is empty. */
    public static void unlessEmpty(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new Refusal(Kind.INVALID, problems);
        }
    }

    public Kind kind() {
        return kind;
    }

    public List<Problem> problems() {
        return problems.open();
    }
}
