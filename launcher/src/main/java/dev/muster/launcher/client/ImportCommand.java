package dev.muster.launcher.client;

import jakarta.json.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends a roster to a running server, which judges the file and the options alike. */
@Command(name = "import")
public final class ImportCommand implements Callable<Integer> {
    private static final String[] COUNTS = {"created", "updated", "unchanged", "skipped"};

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    private Path file;

    @Option(names = "--preview", fallbackValue = "true")
    private boolean preview;

    @Option(names = "--map", paramLabel = "HEADER:FIELD")
    private List<String> mappings = new ArrayList<>();

    @Option(names = "--date-order", paramLabel = "DMY|MDY")
    private @Nullable String dateOrder;

    @Option(names = "--salary-per", paramLabel = "UNIT")
    private @Nullable String salaryPer;

    @Option(names = "--pay-group", paramLabel = "CODE")
    private @Nullable String payGroup;

    @Option(names = "--effective", paramLabel = "DATE")
    private @Nullable LocalDate effective;

    @Option(names = "--skip-invalid", fallbackValue = "true")
    private boolean skipInvalid;

    @Option(names = "--sheet", paramLabel = "NAME")
    private @Nullable String sheet;

    @Option(names = "--encoding", paramLabel = "NAME")
    private @Nullable String encoding;

    @Option(names = "--decimal-mark", paramLabel = "POINT|COMMA")
    private @Nullable String decimalMark;

    @Option(names = "--mapping", paramLabel = "NAME")
    private @Nullable String savedMapping;

    @Mixin
    private Connection connection;

    ImportCommand() {}

    @Override
    public Integer call() throws InterruptedException {
        Api api = connection.open();
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (preview) {
            JsonObject outlook = api.upload("POST", withOptions(Route.of("imports", "preview")), file);
            Table.print(out, Answers.list(outlook, "columns"), "header", "field");
            List<String> errors = Answers.problems(outlook, "errors");
            Answers.problems(outlook, "warnings").forEach(err::println);
            errors.forEach(err::println);
            out.println(Answers.sentence("import.previewed", outlook, COUNTS));
            return errors.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
        }
        JsonObject job = Progress.follow(
                api, api.upload("POST", withOptions(Route.of("imports").with("name", file.getFileName())), file), err);
        JsonObject result = job.getJsonObject("result");
        Answers.problems(job, "errors").forEach(err::println);
        Answers.problems(result, "warnings").forEach(err::println);
        out.println(Answers.sentence("import.done", result, COUNTS));
        return ExitCode.OK;
    }

    private Route withOptions(Route plain) {
        Route route = plain.with("dateOrder", dateOrder)
                .with("salaryPer", salaryPer)
                .with("payGroup", payGroup)
                .with("effective", effective)
                .with("skipInvalid", skipInvalid)
                .with("sheet", sheet)
                .with("encoding", encoding)
                .with("decimalMark", decimalMark)
                .with("mapping", savedMapping);
        for (String mapping : mappings) {
            route = route.with("map", mapping);
        }
        return route;
    }
}
