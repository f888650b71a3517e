package dev.muster.ejb.imports.roster;

import dev.muster.ejb.platform.Words;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The words of a written-out date, folded as {@link Words} does, in the languages that rosters come in. */
final class MonthNames {
    private static final List<Locale> LANGUAGES =
            Stream.of("en", "de", "fr", "es", "pt").map(Locale::forLanguageTag).toList();
    private static final Map<String, Integer> MONTHS =
            new HashMap<>(Map.of("mrz", 3, "maerz", 3, "janner", 1, "setiembre", 9));
    private static final Set<String> FILLERS =
            new HashSet<>(Set.of("st", "nd", "rd", "th", "of", "the", "er", "le", "de", "del", "o", "den"));

    static {
        for (Locale language : LANGUAGES) {
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                for (Month month : Month.values()) {
                    Words.of(month.getDisplayName(style, language)).forEach(word -> MONTHS.put(word, month.getValue()));
                }
            }
            for (DayOfWeek day : DayOfWeek.values()) {
                FILLERS.addAll(Words.of(day.getDisplayName(TextStyle.FULL, language)));
                FILLERS.addAll(Words.of(day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)));
            }
        }
    }

    private MonthNames() {}

    /** 0 for any other word. */
    static int of(String word) {
        return MONTHS.getOrDefault(word, 0);
    }

    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }
}
