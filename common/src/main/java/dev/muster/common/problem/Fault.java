package dev.muster.common.problem;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A problem in words, as other programs get it.
 *
 * @param code stays the same in every language and version
 */
public record Fault(@Nullable Integer row, @Nullable String field, String code, String message)
        implements Serializable {
    public static Fault of(Problem problem, Locale locale) {
        return new Fault(problem.row(), problem.field(), problem.code(), problem.message(locale));
    }
}
