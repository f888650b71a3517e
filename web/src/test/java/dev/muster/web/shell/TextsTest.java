package dev.muster.web.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextsTest {

    private static final Pattern KEY_IN_A_PAGE = Pattern.compile("(?<!term\\()'([a-z]+(?:\\.\\w+)+)'");

    @Test
    void everyKeyThatAPageNamesHasAText() throws IOException {
        Set<String> keys = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/webapp"))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".xhtml")).toList()) {
                KEY_IN_A_PAGE.matcher(Files.readString(page)).results().forEach(found -> keys.add(found.group(1)));
            }
        }

        assertThat(keys).contains("shell.save").allSatisfy(key -> assertThat(Texts.in(Locale.UK, key))
                .isNotBlank());
    }

    @Test
    void anArgumentIsNeverReadAsAPattern() {
        assertThat(Texts.in(Locale.UK, "shell.signedInAs", "{0}'s")).isEqualTo("Signed in as {0}'s");
    }
}
