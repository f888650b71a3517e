package dev.muster.common.problem;

import dev.muster.common.text.Messages;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong, kept as a code and arguments so that each reader gets it in their own language.
 *
 * @param row the line of a file, or the position of a change in its set, counted from 1
 * @param column the heading in a file
 */
public record Problem(
        @Nullable Integer row, @Nullable String field, @Nullable String column, String code, List<String> arguments)
        implements Serializable {
    private static final int LONGEST_ARGUMENT = 500;

    public Problem {
        arguments = List.copyOf(arguments);
    }

    public static Problem of(String code, Object... arguments) {
        return new Problem(
                null,
                null,
                null,
                code,
                Arrays.stream(arguments).map(Problem::shorten).toList());
    }

    public Problem at(@Nullable Integer newRow) {
        return new Problem(newRow, field, column, code, arguments);
    }

    public Problem in(@Nullable String newField) {
        return new Problem(row, newField, column, code, arguments);
    }

    public Problem inColumn(String heading) {
        return new Problem(row, field, shorten(heading), code, arguments);
    }

    public String message(Locale locale) {
        String message = Messages.text(locale, code, arguments);
        return column == null ? message : Messages.text(locale, "general.inColumn", column, message);
    }

    private static String shorten(Object argument) {
        String text = argument instanceof BigDecimal number ? number.toPlainString() : String.valueOf(argument);
        return text.length() <= LONGEST_ARGUMENT ? text : text.substring(0, LONGEST_ARGUMENT) + "…";
    }
}
