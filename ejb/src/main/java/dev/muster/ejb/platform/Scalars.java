package dev.muster.ejb.platform;

import dev.muster.common.problem.Refusal;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads single values strictly, as JSON and query strings spell them. Each refusal names the field. */
public final class Scalars {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?[0-9]{1,20}(\\.[0-9]{1,20})?");

    private Scalars() {}

    public static BigDecimal decimal(String field, String text) {
        if (!DECIMAL.matcher(text).matches()) {
            throw Refusal.invalid(field, "general.number", text);
        }
        return new BigDecimal(text);
    }

    public static long wholeNumber(String field, String text, long max) {
        if (!text.matches("-?[0-9]{1,18}") || Math.abs(Long.parseLong(text)) > max) {
            throw Refusal.invalid(field, "general.wholeNumber", text);
        }
        return Long.parseLong(text);
    }

    public static LocalDate date(String field, String text) {
        try {
            return inRange(field, LocalDate.parse(text));
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(field, "general.date", text);
        }
    }

    /** Catches slips such as the year 0226 or 20026 before they turn into centuries of back pay. */
    public static LocalDate inRange(String field, LocalDate day) {
        if (day.getYear() < 1900 || day.getYear() > 2199) {
            throw Refusal.invalid(field, "general.dateRange");
        }
        return day;
    }

    public static Instant instant(String field, String text) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(field, "general.instant", text);
        }
    }

    public static boolean yesNo(String field, String text) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw Refusal.invalid(field, "general.yesNo", text);
        }
        return Boolean.parseBoolean(text);
    }

    /** Takes a constant's name in any case, with hyphens or underscores. */
    public static <T> T constant(String field, String text, Class<T> type) {
        List<T> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(text.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        field,
                        "general.choice",
                        text,
                        constants.stream().map(String::valueOf).collect(Collectors.joining(", "))));
    }

    /** Reads text as any of the scalar types that DTOs use. */
    public static Object as(Class<?> type, String field, String text) {
        if (type == String.class) {
            return text;
        } else if (type == BigDecimal.class) {
            return decimal(field, text);
        } else if (type == LocalDate.class) {
            return date(field, text);
        } else if (type == Instant.class) {
            return instant(field, text);
        } else if (type == boolean.class || type == Boolean.class) {
            return yesNo(field, text);
        } else if (type == int.class || type == Integer.class) {
            return (int) wholeNumber(field, text, Integer.MAX_VALUE);
        } else if (type == long.class || type == Long.class) {
            return wholeNumber(field, text, Long.MAX_VALUE);
        } else if (type.isEnum()) {
            return constant(field, text, type);
        }
        throw new IllegalArgumentException("Not a scalar type: " + type);
    }
}
