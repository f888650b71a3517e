package dev.muster.ejb.imports.roster;

import dev.muster.ejb.platform.Words;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A full name taken apart. */
public record PersonName(@Nullable String first, String last) {
    /** These belong to the last name, as in "Ludwig van Beethoven". */
    private static final Set<String> PARTICLES = Set.of(
            "van", "von", "der", "den", "de", "del", "della", "di", "da", "das", "do", "dos", "du", "la", "le", "ter",
            "ten", "zu", "bin", "al", "el", "st.");

    private static final Pattern SUFFIX = Pattern.compile("(?i)(jr|sr|ii|iii|iv|junior|júnior|filho|neto)\\.?");

    /** Reads "First Last" and "Last, First". */
    public static PersonName split(String full) {
        int comma = full.indexOf(',');
        String afterComma = full.substring(comma + 1).strip();
        if (comma > 0 && !SUFFIX.matcher(afterComma).matches()) {
            return new PersonName(
                    afterComma.isEmpty() ? null : afterComma,
                    full.substring(0, comma).strip());
        }
        List<String> words = List.of(full.replace(",", " ").strip().split(" +", -1));
        int start = words.size() - 1;
        if (start > 1 && SUFFIX.matcher(words.get(start)).matches()) {
            start--;
        }
        while (start > 1 && PARTICLES.contains(words.get(start - 1).toLowerCase(Locale.ROOT))) {
            start--;
        }
        return new PersonName(
                start == 0 ? null : String.join(" ", words.subList(0, start)),
                String.join(" ", words.subList(start, words.size())));
    }

    /** The same for a name in any order, case or accents. */
    public static String key(String full) {
        return Words.of(full).stream().sorted().collect(Collectors.joining(" "));
    }
}
