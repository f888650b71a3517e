package dev.muster.launcher.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.Stream;

public final class Folders {
    private Folders() {}

    /** Deletes what a folder holds, except the paths that are kept. */
    public static void empty(Path folder, Predicate<Path> kept) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                if (!path.equals(folder) && !kept.test(path)) {
                    Files.delete(path);
                }
            }
        }
    }
}
