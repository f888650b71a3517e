package dev.muster.launcher.bench;

import dev.muster.launcher.console.Failure;
import dev.muster.launcher.console.Texts;
import dev.muster.launcher.server.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Measures the floor, then a company of a tenth of the size, then the whole one, each on a server of its own. */
@Command(name = "bench")
public final class BenchCommand implements Callable<Integer> {
    private static final int FEWEST_PEOPLE = 1000;
    private static final int MOST_MONTHS = 24;
    private static final int REQUESTS = 300;

    private record Seconds(double ofImport, double ofPayRun) {}

    @Spec
    private CommandSpec spec;

    @Option(names = "--people", paramLabel = "N", defaultValue = "100000")
    private int people;

    @Option(names = "--months", paramLabel = "N", defaultValue = "13")
    private int months;

    private final String password = UUID.randomUUID().toString();
    private double floor;

    BenchCommand() {}

    @Override
    public Integer call() throws IOException, SQLException, InterruptedException {
        if (people < FEWEST_PEOPLE || months < 1 || months > MOST_MONTHS) {
            throw Failure.of("bench.range", FEWEST_PEOPLE, MOST_MONTHS);
        }
        Path folder = Files.createTempDirectory("muster-bench");
        try {
            floor = Floor.rowsASecond(folder);
            say("bench.floor", Math.round(floor), Runtime.getRuntime().availableProcessors(), Runtime.version());
            Seconds tenth = measure(new Company(people / 10), folder.resolve("tenth"), false);
            Seconds whole = measure(new Company(people), folder.resolve("whole"), true);
            say(
                    "bench.scale",
                    tenths(whole.ofImport() / tenth.ofImport()),
                    tenths(whole.ofPayRun() / tenth.ofPayRun()));
            start(folder.resolve("whole")).close();
        } finally {
            Folders.empty(folder, path -> false);
            Files.delete(folder);
        }
        return ExitCode.OK;
    }

    private Seconds measure(Company company, Path data, boolean fully) throws IOException, InterruptedException {
        Path roster = data.resolveSibling("roster.csv");
        company.writeRoster(roster);
        say("bench.company", company.people());
        try (BenchServer server = start(data)) {
            var work = new Workload(server.api(), company);
            var busyReads = new Timings();
            double imported = work.whileReading(busyReads, () -> work.importRoster(roster));
            sayRate("bench.import", company, imported);
            if (fully) {
                say("bench.search", repeatedly(work::search));
                say("bench.profile", repeatedly(work::profile));
                say("bench.list", repeatedly(work::listOnAPastDay));
                say("bench.change", repeatedly(work::changeOne));
            }
            double first = work.whileReading(busyReads, () -> work.pay(0));
            sayRate("bench.run", company, first);
            say("bench.busy", busyReads);
            for (int month = 1; fully && month < months; month++) {
                int paid = month;
                work.backDate(month);
                double later = work.whileReading(new Timings(), () -> work.pay(paid));
                say("bench.later", month + 1, tenths(later), String.format(Locale.ROOT, "%.2f", later / first));
            }
            return new Seconds(imported, first);
        }
    }

    private BenchServer start(Path data) throws IOException {
        boolean fresh = !Files.exists(data);
        long began = System.nanoTime();
        var server = new BenchServer(data, password);
        say(fresh ? "bench.start" : "bench.restart", tenths(Timings.secondsSince(began)));
        return server;
    }

    private static Timings repeatedly(Runnable request) {
        var timings = new Timings();
        IntStream.range(0, REQUESTS).forEach(i -> timings.time(request));
        return timings;
    }

    private void sayRate(String key, Company company, double seconds) {
        double rate = company.people() / seconds;
        say(key, tenths(seconds), Math.round(rate), tenths(100 * rate / floor));
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    private void say(String key, Object... arguments) {
        spec.commandLine().getOut().println(Texts.of(key, arguments));
    }
}
