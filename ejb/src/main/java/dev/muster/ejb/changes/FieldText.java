package dev.muster.ejb.changes;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Scalars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each value its one stored spelling, so that equal values compare as equal. */
public final class FieldText {
    private static final int LONGEST = 500;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s\\p{Z}-]");

    /** People type these with spaces or hyphens, and in either case. */
    private static final Set<String> CODES = Stream.of(
                    EmployeeField.IBAN,
                    EmployeeField.BIC,
                    EmployeeField.SORT_CODE,
                    EmployeeField.ROUTING_NUMBER,
                    EmployeeField.ACCOUNT_NUMBER,
                    EmployeeField.TAX_CODE)
            .map(EmployeeField::key)
            .collect(Collectors.toUnmodifiableSet());

    private FieldText() {}

    /**
     * Gives null for blank text.
     *
     * @throws Refusal if the text is not of the field's type
     */
    public static @Nullable String canonical(FieldDefinition field, @Nullable String given) {
        if (given == null || given.isBlank()) {
            return null;
        }
        String key = field.key();
        if (given.length() > LONGEST) {
            throw Refusal.invalid(key, "general.tooLong", LONGEST);
        }
        String text = Normalizer.normalize(given.strip(), Normalizer.Form.NFC);
        if (CONTROL.matcher(text).find()) {
            throw Refusal.invalid(key, "general.controlCharacter");
        }
        return switch (field.type()) {
            case TEXT ->
                CODES.contains(key) ? SEPARATORS.matcher(text).replaceAll("").toUpperCase(Locale.ROOT) : text;
            case EMPLOYEE, DEPARTMENT -> text;
            case NUMBER -> decimal(key, text, 0);
            case AMOUNT -> decimal(key, text, 2);
            case DATE -> Scalars.date(key, text).toString();
            case YES_NO -> String.valueOf(Scalars.yesNo(key, text));
            case CHOICE -> choice(field, text);
            case CHOICES ->
                Arrays.stream(text.split(",", -1))
                        .map(part -> choice(field, part.strip()))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(","));
        };
    }

    private static String decimal(String key, String text, int fewestDecimals) {
        BigDecimal number = Scalars.decimal(key, text).stripTrailingZeros();
        return number.setScale(Math.max(number.scale(), fewestDecimals), RoundingMode.UNNECESSARY)
                .toPlainString();
    }

    private static String choice(FieldDefinition field, String text) {
        if (field.choices().contains(text)) {
            return text;
        }
        return field.choices().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> Refusal.invalid(field.key(), "general.choice", text, String.join(", ", field.choices())));
    }
}
