package dev.muster.ejb.imports.roster;

import dev.muster.common.imports.DateOrder;
import dev.muster.ejb.platform.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as a roster spells it, before it is known in which order the file puts day and month.
 *
 * @param fixed whether the spelling settles the order, in which case {@code first} is the day
 * @param shortYear whether the year has two digits
 */
record WrittenDate(int first, int second, int year, boolean fixed, boolean shortYear) {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(T|,? (at |um |à )?)\\d{1,2}:\\d{2}(:\\d{2}([.,]\\d+)?)? ?([ap]\\.? ?m\\.?|uhr)? ?(Z|UTC|GMT|[+-]\\d{2}(:?\\d{2})?)?$");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ](\\d{1,2})[-/. ](\\d{1,2})\\.?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d{2})([01]\\d)([0-3]\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2}) ?[-/. ] ?(\\d{1,2}) ?[-/. ] ?(\\d{4}|\\d{2})\\.?");
    private static final Pattern PART = Pattern.compile("[0-9]+|\\p{L}+");

    static Optional<WrittenDate> parse(String text) {
        String day = text.indexOf(':') < 0 ? text : TIME.matcher(text).replaceFirst("");
        for (Pattern form : List.of(YEAR_FIRST, COMPACT)) {
            Matcher found = form.matcher(day);
            if (found.matches()) {
                return Optional.of(of(found.group(3), number(found.group(2)), found.group(1), true));
            }
        }
        Matcher found = YEAR_LAST.matcher(day);
        return found.matches()
                ? Optional.of(of(found.group(1), number(found.group(2)), found.group(3), false))
                : withMonthName(day);
    }

    /** The only order in which this is a date; null if both are, or neither. */
    @Nullable
    DateOrder proves() {
        if (fixed || (first > 12) == (second > 12) || Math.max(first, second) > 31) {
            return null;
        }
        return first > 12 ? DateOrder.DMY : DateOrder.MDY;
    }

    boolean ambiguous() {
        return !fixed && first != second && Math.max(first, second) <= 12 && Math.min(first, second) > 0;
    }

    /** @param latest a two-digit year is the last one that does not put the date after this day */
    Optional<LocalDate> resolve(DateOrder order, LocalDate latest) {
        boolean dayFirst = fixed || order == DateOrder.DMY;
        try {
            MonthDay day = MonthDay.of(dayFirst ? second : first, dayFirst ? first : second);
            int full = shortYear ? latest.getYear() - Math.floorMod(latest.getYear() - year, 100) : year;
            if (shortYear && day.atYear(full).isAfter(latest)) {
                full -= 100;
            }
            return Optional.of(LocalDate.of(full, day.getMonth(), day.getDayOfMonth()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Optional<WrittenDate> withMonthName(String text) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher part = PART.matcher(Words.fold(text)); part.find(); ) {
            String word = part.group();
            if (word.charAt(0) <= '9') {
                numbers.add(word);
            } else if (MonthNames.of(word) > 0 && month == 0) {
                month = MonthNames.of(word);
            } else if (!MonthNames.isFiller(word)) {
                return Optional.empty();
            }
        }
        if (month == 0 || numbers.size() != 2) {
            return Optional.empty();
        }
        int yearAt = numbers.get(0).length() == 4 ? 0 : 1;
        String year = numbers.get(yearAt);
        String day = numbers.get(1 - yearAt);
        return day.length() <= 2 && (year.length() == 2 || year.length() == 4)
                ? Optional.of(of(day, month, year, true))
                : Optional.empty();
    }

    private static WrittenDate of(String first, int second, String year, boolean fixed) {
        return new WrittenDate(number(first), second, number(year), fixed, year.length() == 2);
    }

    private static int number(String digits) {
        return Integer.parseInt(digits);
    }
}
