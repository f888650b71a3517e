package dev.muster.launcher.server;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The unpacked distribution. The server only reads from it. */
public record Installation(Path home) {
    static Installation ofThisJar() {
        try {
            Path jar = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Installation(jar.resolve("../..").normalize());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The launcher was not loaded from a file", e);
        }
    }

    public Path ear() {
        return home.resolve("lib/muster.ear");
    }

    public Path installRoot() {
        return home.resolve("glassfish");
    }
}
