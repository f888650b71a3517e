package dev.muster.launcher.client;

import jakarta.json.JsonObject;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Replaces the whole data set of a running server. */
@Command(name = "restore")
public final class RestoreCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Option(names = "--overwrite", fallbackValue = "true")
    private boolean overwrite;

    @Mixin
    private Connection connection;

    RestoreCommand() {}

    @Override
    public void run() {
        JsonObject restored =
                connection.open().upload("PUT", Route.of("system", "backup").with("overwrite", overwrite), file);
        spec.commandLine().getOut().println(Answers.sentence("restore.done", restored, "rows", "madeAt"));
    }
}
