package dev.muster.web.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Covers the pages' texts and the beans' messages alike. */
class TextsTest {
    private static final List<Path> FOLDERS = List.of(
            Path.of("src/main/resources/dev/muster/web/texts"),
            Path.of("../common/src/main/resources/dev/muster/messages"));
    private static final Pattern QUOTED = Pattern.compile("(?<=['\"])[a-z]+\\.[\\w.-]*(?=['\"])");
    private static final Pattern NAMED_AS_A_KEY = Pattern.compile(
            "(?:msg\\[|msg\\.format\\(|format\\.term\\(|(?:Texts|Problem|Sentence)\\.of\\(|notices\\.\\w+\\(|Refusal\\.(?:notFound|conflict|forbidden)\\(|message = )\\s*['\"]([a-z]+\\.[\\w.-]*\\w)['\"](?! \\+)");

    @Test
    void everyKeyThatIsNamedHasAText() throws IOException {
        assertThat(found(NAMED_AS_A_KEY, 1))
                .contains("shell.save", "people.unknown")
                .isSubsetOf(textsOf("").keySet().stream().map(TextsTest::keyIn).toList());
    }

    /** A key that is put together from parts counts as used if its beginning is named. */
    @Test
    void everyTextIsUsed() throws IOException {
        Set<String> named = found(QUOTED, 0);

        assertThat(textsOf("").keySet().stream()
                        .map(TextsTest::keyIn)
                        .filter(key -> !key.startsWith("jakarta.") && !named.contains(key)))
                .allMatch(key -> named.stream()
                        .anyMatch(start -> key.startsWith(start)
                                && (start.endsWith(".")
                                        || key.substring(start.length()).matches("[A-Z]+"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "es", "fr"})
    void everyTextIsTranslatedWithTheSameArguments(String language) throws IOException {
        Map<String, String> english = textsOf("");
        Map<String, String> translated = textsOf("_" + language);

        assertThat(translated.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        translated.forEach((key, text) -> {
            assertThat(argumentsIn(text)).as(key).isEqualTo(argumentsIn(english.get(key)));
            // A plain apostrophe would switch a pattern's arguments off.
            assertThat(text).as(key).isNotBlank().doesNotContain("'");
            assertThatCode(() -> new MessageFormat(text)).as(key).doesNotThrowAnyException();
        });
    }

    @Test
    void anArgumentIsNeverReadAsAPattern() {
        assertThat(Texts.in(Locale.UK, "shell.signedInAs", "{0}'s")).isEqualTo("Signed in as {0}'s");
    }

    private static Set<String> argumentsIn(String text) {
        return Pattern.compile("\\{\\d")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static String keyIn(String folderAndKey) {
        return folderAndKey.substring(folderAndKey.indexOf(' ') + 1);
    }

    private static Map<String, String> textsOf(String suffix) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        for (Path folder : FOLDERS) {
            for (Path file : filesIn(folder, ".*/[a-z]+" + suffix + "\\.properties")) {
                var bundle = new Properties();
                bundle.load(new StringReader(Files.readString(file)));
                bundle.forEach((key, text) -> texts.put(folder.getFileName() + " " + key, (String) text));
            }
        }
        return texts;
    }

    private static Set<String> found(Pattern pattern, int group) throws IOException {
        Set<String> keys = new TreeSet<>();
        for (String module : List.of("common", "ejb", "web")) {
            for (Path file : filesIn(Path.of("..", module, "src/main"), ".*\\.(java|xhtml)")) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> keys.add(match.group(group)));
            }
        }
        return keys;
    }

    private static List<Path> filesIn(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().replace('\\', '/').matches(pattern))
                    .toList();
        }
    }
}
