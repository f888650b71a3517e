package dev.muster.system.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The unpacked product, with its {@code bin/muster}. */
public record Distribution(Path home) {
    public record Outcome(int exit, String out, String err) {}

    /** The one that this build made. */
    public static Distribution built() {
        return new Distribution(Path.of(System.getProperty("muster.home")).normalize());
    }

    public Path ear() {
        return home.resolve("lib/muster.ear");
    }

    public Distribution copyTo(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(home.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        return new Distribution(folder);
    }

    /** Runs a command that is expected to end by itself. */
    public Outcome run(Map<String, String> variables, List<String> arguments) throws IOException, InterruptedException {
        return outcomeOf(command(variables, arguments));
    }

    /** Runs one of the examples from the product's folder, as the manual shows it. */
    public Outcome example(Map<String, String> variables, String... arguments)
            throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "@examples/remote.options",
                "-cp",
                "lib/*"));
        line.addAll(List.of(arguments));
        var builder = new ProcessBuilder(line).directory(home.toFile());
        builder.environment().putAll(variables);
        return outcomeOf(builder);
    }

    private static Outcome outcomeOf(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("muster", ".out");
        Path err = Files.createTempFile("muster", ".err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(Waiting.PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw new AssertionError(command.command() + " did not end:\n" + Files.readString(out));
            }
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    ProcessBuilder command(Map<String, String> variables, List<String> arguments) {
        List<String> line = new ArrayList<>(List.of(home.resolve("bin/muster").toString()));
        line.addAll(arguments);
        var builder = new ProcessBuilder(line);
        // A developer's own settings must never point a test at real data.
        builder.environment().keySet().removeIf(name -> name.startsWith("MUSTER_"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("MUSTER_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        builder.environment().putAll(variables);
        return builder;
    }
}
