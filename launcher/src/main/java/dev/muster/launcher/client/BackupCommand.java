package dev.muster.launcher.client;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Saves the whole data set of a running server. */
@Command(name = "backup")
public final class BackupCommand implements Runnable {
    @Parameters(paramLabel = "FILE", descriptionKey = "target")
    private Path file;

    @Mixin
    private Connection connection;

    BackupCommand() {}

    @Override
    public void run() {
        connection.open().download(Route.of("system", "backup"), file);
    }
}
