package dev.muster.launcher.server;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The unpacked distribution. The server only reads from it. */
public record Installation(Path home) {
    public static Installation ofThisJar() {
        return new Installation(jarOf(Installation.class).resolve("../..").normalize());
    }

    static Path jarOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(type + " was not loaded from a file", e);
        }
    }

    public Path ear() {
        return home.resolve("lib/muster.ear");
    }

    public Path installRoot() {
        return home.resolve("glassfish");
    }
}
