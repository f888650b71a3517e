package dev.muster.system.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Distribution;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class NoticeIT {
    @Test
    void theNoticeNamesEveryBundledLibrary() throws IOException {
        Path home = Distribution.built().home();
        List<String> jars = new ArrayList<>();
        try (Stream<Path> files = Files.list(home.resolve("lib"));
                InputStream ear = Files.newInputStream(Distribution.built().ear())) {
            files.forEach(file -> jars.add(file.getFileName().toString()));
            addLibraries(ear, jars);
        }
        assertThat(Files.readString(home.resolve("NOTICE")).split("\\s+"))
                .containsAll(jars.stream()
                        .filter(jar -> !jar.startsWith("muster"))
                        .map(jar -> jar.replaceAll("(-\\d.*)?\\.jar", "").replaceAll("(prometheus-metrics-).*", "$1*"))
                        .toList());
    }

    private static void addLibraries(InputStream archive, List<String> jars) throws IOException {
        var zip = new ZipInputStream(archive);
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (entry.getName().endsWith(".war")) {
                addLibraries(zip, jars);
            } else if (entry.getName().endsWith(".jar")) {
                jars.add(Path.of(entry.getName()).getFileName().toString());
            }
        }
    }
}
