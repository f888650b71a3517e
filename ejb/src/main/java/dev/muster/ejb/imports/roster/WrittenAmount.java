package dev.muster.ejb.imports.roster;

import static java.util.Objects.requireNonNullElse;

import dev.muster.common.imports.DecimalMark;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An amount as a roster spells it, before it is known which mark its column uses for decimals.
 *
 * @param digits with their points and commas, and no other grouping
 * @param currency the sign or code beside it; empty if there is none
 */
record WrittenAmount(String digits, boolean negative, String currency) {
    private static final String SIGN = "[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|zł|kr\\.?|Kč|Fr\\.?";
    private static final Pattern FORM = Pattern.compile("(?<open>\\()?(?<minus>[-−+])? ?(?<before>" + SIGN
            + ")? ?(?<inner>[-−])?(?<digits>[0-9][0-9.,' ’]{0,30}?|[.,][0-9]{1,20})(?:[.,][-–]{1,2})? ?(?<after>" + SIGN
            + ")?(?<trailing>[-−])?(?<close>\\))?");
    private static final Pattern SPACED = Pattern.compile("[0-9]{1,3}([' ’][0-9]{3})+([.,][0-9]+)?");
    private static final Pattern GROUPING = Pattern.compile("[' ’]");
    /** The second form of grouping is India's: 12,34,567. */
    private static final Pattern WITH_POINT =
            Pattern.compile("([0-9]*|[1-9][0-9]{0,2}(,[0-9]{3})+|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})(\\.[0-9]+)?");

    private static final Pattern WITH_COMMA = Pattern.compile("([0-9]*|[1-9][0-9]{0,2}(\\.[0-9]{3})+)(,[0-9]+)?");

    static Optional<WrittenAmount> parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches() || (form.group("open") == null) != (form.group("close") == null)) {
            return Optional.empty();
        }
        String digits = form.group("digits").strip();
        if (GROUPING.matcher(digits).find() && !SPACED.matcher(digits).matches()) {
            return Optional.empty();
        }
        boolean negative = Stream.of("open", "minus", "inner", "trailing")
                .map(form::group)
                .anyMatch(sign -> sign != null && !sign.equals("+"));
        return Optional.of(new WrittenAmount(
                GROUPING.matcher(digits).replaceAll(""),
                negative,
                requireNonNullElse(form.group("before"), requireNonNullElse(form.group("after"), ""))));
    }

    Optional<BigDecimal> read(DecimalMark mark) {
        if (!(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                .matcher(digits)
                .matches()) {
            return Optional.empty();
        }
        var size = new BigDecimal(
                mark == DecimalMark.POINT
                        ? digits.replace(",", "")
                        : digits.replace(".", "").replace(',', '.'));
        return Optional.of(negative ? size.negate() : size);
    }
}
