package dev.muster.ejb.platform;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Text as search compares it: split into words, without case or accents. */
public final class Words {

    /** Whether each prefix, as {@link #of} gives them, begins a word in one of the texts. */
    public static boolean allBegin(List<String> prefixes, @Nullable String... texts) {
        return prefixes.stream().allMatch(prefix -> Arrays.stream(texts)
                .flatMap(text -> of(text).stream())
                .anyMatch(word -> word.startsWith(prefix)));
    }

    private Words() {}

    public static List<String> of(@Nullable String text) {
        List<String> words = new ArrayList<>(2);
        if (text == null) {
            return words;
        }
        String folded = fold(text);
        int start = 0;
        for (int i = 0; i <= folded.length(); i++) {
            if (i == folded.length() || !isPartOfWord(folded.charAt(i))) {
                if (i > start) {
                    words.add(folded.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    public static String fold(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        var folded = new StringBuilder(lower.length());
        for (int i = 0; i < lower.length(); i++) {
            char letter = lower.charAt(i);
            if (letter < 128) {
                folded.append(letter);
            } else if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                folded.append(plain(letter));
            }
        }
        return folded.toString();
    }

    private static boolean isPartOfWord(char letter) {
        return Character.isLetterOrDigit(letter) || Character.isSurrogate(letter);
    }

    /** The letters that Unicode does not split into a base and a mark. */
    private static String plain(char letter) {
        return switch (letter) {
            case 'ß' -> "ss";
            case 'æ' -> "ae";
            case 'œ' -> "oe";
            case 'þ' -> "th";
            case 'ø' -> "o";
            case 'ł' -> "l";
            case 'đ', 'ð' -> "d";
            case 'ħ' -> "h";
            case 'ı' -> "i";
            case 'ς' -> "σ";
            default -> String.valueOf(letter);
        };
    }
}
