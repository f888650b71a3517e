package dev.muster.ejb.imports.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.muster.common.people.EmployeeField;
import dev.muster.common.people.FieldDefinition;
import dev.muster.common.people.SalaryPer;
import dev.muster.ejb.changes.FieldCatalogue;
import dev.muster.ejb.platform.Words;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The headings by which rosters name each field, from {@code synonyms.txt}. */
final class Synonyms {
    /** A heading such as "Name", whose meaning depends on the other columns. */
    static final String SOME_NAME = "name";

    /**
     * @param period what the heading says about a salary
     * @param rank of two columns for one field, the one with the lower rank is taken
     */
    record Meaning(String field, @Nullable SalaryPer period, int rank) {}

    private static final Pattern REMARK =
            Pattern.compile("\\([^)]*\\)|\\[[^]]*]|\\b(in |en |em )?(EUR|USD|GBP|CHF|BRL|PLN)\\b|R\\$");
    private static final Pattern ASIDE_FROM_SALARY =
            Pattern.compile("per|pro|par|por|al|in|en|em|gross|brutto|brut|bruto|eur|usd|gbp|chf|brl|r");
    private static final Map<String, Meaning> KNOWN = load();

    private final Map<String, Meaning> ownNames = new HashMap<>();

    Synonyms(FieldCatalogue catalogue) {
        for (FieldDefinition field : catalogue.all()) {
            var meaning = new Meaning(field.key(), null, field.customLabel() == null ? 0 : KNOWN.size());
            ownNames.putIfAbsent(key(field.key()), meaning);
            ownNames.putIfAbsent(key(field.label(Locale.ENGLISH)), meaning);
        }
    }

    /** Headings that differ only in case, accents, spacing or punctuation have one key. */
    static String key(String heading) {
        String words = String.join(
                "", Words.of(heading.replace("#", "no").replace("%", "percent").replace("°", "o")));
        return words.replace("ae", "a").replace("oe", "o").replace("ue", "u");
    }

    Optional<Meaning> of(String heading) {
        if (heading.startsWith(FieldDefinition.CUSTOM_PREFIX)) {
            return Optional.of(new Meaning(heading, null, 0));
        }
        return find(key(heading))
                .or(() -> salaryWithPeriod(heading))
                .or(() -> find(key(REMARK.matcher(heading).replaceAll(""))));
    }

    /** Such as "Base salary (monthly)" or "Gehalt pro Jahr". */
    private Optional<Meaning> salaryWithPeriod(String heading) {
        List<String> words = Words.of(heading.replaceAll("(?i)\\bp\\. ?a\\.", "pa"));
        List<SalaryPer> periods = words.stream()
                .flatMap(word -> CellReader.period(word).stream())
                .distinct()
                .toList();
        String rest = words.stream()
                .filter(word -> CellReader.period(word).isEmpty()
                        && !ASIDE_FROM_SALARY.matcher(word).matches())
                .collect(Collectors.joining());
        return find(key(rest))
                .filter(meaning -> meaning.field().equals(EmployeeField.SALARY.key())
                        && meaning.period() == null
                        && periods.size() == 1)
                .map(meaning -> new Meaning(meaning.field(), periods.get(0), meaning.rank()));
    }

    private Optional<Meaning> find(String key) {
        return Optional.ofNullable(KNOWN.getOrDefault(key, ownNames.get(key)));
    }

    private static Map<String, Meaning> load() {
        Map<String, Meaning> known = new HashMap<>();
        try (InputStream in = requireNonNull(Synonyms.class.getResourceAsStream("synonyms.txt"))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(line -> {
                        String[] sides = line.split(":", 2);
                        String[] field = sides[0].split("/", 2);
                        SalaryPer period = field.length == 2 ? SalaryPer.valueOf(field[1]) : null;
                        for (String heading : sides[1].split(",", -1)) {
                            known.putIfAbsent(key(heading), new Meaning(field[0], period, known.size()));
                        }
                    });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.copyOf(known);
    }
}
