package dev.muster.ejb.imports.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.imports.ImportOptions;
import dev.muster.common.problem.Problem;
import dev.muster.common.problem.Refusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the code page of a file that is not Unicode: the one in which the fewest words look misspelt. Detectors
 * that count letter pairs need prose, and a roster is names in many languages.
 */
final class CodePages {
    private static final List<Charset> CANDIDATES = ImportOptions.CODE_PAGES.stream()
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();
    /** The letters beyond a to z of one language each. A word takes its letters from one of them. */
    private static final List<String> ALPHABETS = List.of(
            "äöüßé",
            "àâæçéèêëîïôœùûüÿ",
            "áéíñóúü",
            "áâãàçéêíóôõú",
            "àèéìíòóùúïç",
            "åäöæøé",
            "ąćęłńóśźż",
            "áčďéěíňóřšťúůýž",
            "áäčďéíľňóôšťúýž",
            "áéíóöőúüű",
            "ăâîşţ",
            "čćđšž",
            "çğıöşüâİ",
            "āčēģīķļņšūž",
            "ąčęėįšųūž",
            "äõöüšž");

    private static final Pattern WORD = Pattern.compile("[A-Za-z\\x80-\\xFF]+");
    private static final Pattern EDGES = Pattern.compile("[\\p{Z}’–—´]|^[“„«‘€£]|[”“»€ºª°]$");
    private static final Pattern GREEK = Pattern.compile("[Α-ΫΆ-Ώ]+|[Α-Ω]?[α-ρσ-ωϊϋ]*[ά-ίόύώΐΆ-Ώ][α-ρσ-ωϊϋ]*ς?(?<!σ)");
    private static final Pattern CYRILLIC = Pattern.compile("[А-ЯЁЄІЇҐ]+|[А-ЩЭ-ЯЁЄІЇҐ]?[а-яёєіїґ]+");
    private static final Pattern LATIN = Pattern.compile("\\p{Lu}+ß?\\p{Lu}*|(\\p{Lu}?\\p{Ll}+)([A-Z]\\p{Ll}+)*");
    private static final int MOST_WORDS = 2000;
    private static final int LONGEST_WORD = 40;

    private CodePages() {}

    /** @throws Refusal if the file mixes encodings, or two read equally well and differ */
    static TextFile guess(Path file) throws IOException {
        List<byte[]> words = foreignWords(file);
        List<byte[]> ofUtf8 = words.stream()
                .filter(word -> !new String(word, UTF_8).contains("\uFFFD") && misfits(List.of(word), UTF_8) == 0)
                .toList();
        if (!ofUtf8.isEmpty() && ofUtf8.size() * 20 >= words.size()) {
            throw Refusal.invalid("encoding", "imports.mixedEncodings", new String(ofUtf8.get(0), UTF_8));
        }
        List<Charset> best = new ArrayList<>();
        long fewest = Long.MAX_VALUE;
        for (Charset charset : CANDIDATES) {
            long misfits = misfits(words, charset);
            if (misfits <= fewest && new TextFile(file, charset, List.of()).decodes()) {
                if (misfits < fewest) {
                    best.clear();
                }
                best.add(charset);
                fewest = misfits;
            }
        }
        Charset chosen = best.get(0);
        for (Charset rival :
                chosen.equals(CANDIDATES.get(0)) && fewest * 2 < words.size() ? List.<Charset>of() : best) {
            words.stream()
                    .filter(word -> !new String(word, chosen).equals(new String(word, rival)))
                    .findFirst()
                    .ifPresent(word -> {
                        throw Refusal.invalid(
                                "encoding",
                                "imports.askEncoding",
                                new String(word, chosen),
                                chosen.name(),
                                new String(word, rival),
                                rival.name());
                    });
        }
        String sample =
                words.stream().limit(3).map(word -> new String(word, chosen)).collect(Collectors.joining(", "));
        return new TextFile(
                file,
                chosen,
                List.of(Problem.of("imports.encodingAssumed", chosen.name(), sample)
                        .in("encoding")));
    }

    private static List<byte[]> foreignWords(Path file) throws IOException {
        try (var scanner = new Scanner(file, StandardCharsets.ISO_8859_1)) {
            return scanner.findAll(WORD)
                    .map(MatchResult::group)
                    .filter(word ->
                            word.length() <= LONGEST_WORD && word.chars().anyMatch(letter -> letter > 127))
                    .distinct()
                    .limit(MOST_WORDS)
                    .map(word -> word.getBytes(StandardCharsets.ISO_8859_1))
                    .toList();
        }
    }

    private static long misfits(List<byte[]> words, Charset charset) {
        return words.stream()
                .filter(word -> !EDGES.splitAsStream(new String(word, charset)).allMatch(CodePages::isWord))
                .count();
    }

    private static boolean isWord(String word) {
        int[] foreign = word.chars()
                .filter(letter -> letter > 127)
                .map(letter -> letter == 'İ' ? letter : Character.toLowerCase(letter))
                .toArray();
        if (foreign.length == 0
                || GREEK.matcher(word).matches()
                || CYRILLIC.matcher(word).matches()) {
            return true;
        }
        return LATIN.matcher(word).matches()
                && (foreign.length < word.length() || word.length() < 3)
                && ALPHABETS.stream()
                        .anyMatch(alphabet -> Arrays.stream(foreign).allMatch(letter -> alphabet.indexOf(letter) >= 0));
    }
}
