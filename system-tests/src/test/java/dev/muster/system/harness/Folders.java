package dev.muster.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Folders under {@code system-tests/target}, which stay for a look at the log after a failure. */
public final class Folders {
    private Folders() {}

    public static Path empty(String name) throws IOException {
        Path folder = Path.of("target", name).toAbsolutePath();
        delete(folder);
        return Files.createDirectories(folder);
    }

    public static void delete(Path folder) {
        if (Files.exists(folder)) {
            try (Stream<Path> old = Files.walk(folder)) {
                for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
