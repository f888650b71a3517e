package dev.muster.launcher.client;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves the register of a running server. */
@Command(name = "export")
public final class ExportCommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", descriptionKey = "file")
    private @Nullable Path file;

    @Option(names = "--format", paramLabel = "csv|xlsx")
    private @Nullable String format;

    @Option(names = "--on", paramLabel = "DATE")
    private @Nullable LocalDate on;

    @Option(names = "--known-at", paramLabel = "MOMENT")
    private @Nullable String knownAt;

    @Option(names = "--leavers", fallbackValue = "true")
    private boolean leavers;

    @Mixin
    private Connection connection;

    ExportCommand() {}

    @Override
    public Integer call() throws IOException {
        boolean workbook =
                file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
        Route route = Route.of("export")
                .with("format", format == null && workbook ? "xlsx" : format)
                .with("on", on)
                .with("knownAt", knownAt)
                .with("leavers", leavers);
        if (file != null) {
            connection.open().download(route, file);
            return ExitCode.OK;
        }
        // Nothing is printed until all of it has been checked.
        Path checked = Files.createTempFile("muster", ".export");
        try {
            connection.open().download(route, checked);
            Files.copy(checked, System.out);
            return System.out.checkError() ? ExitCode.SOFTWARE : ExitCode.OK;
        } finally {
            Files.delete(checked);
        }
    }
}
