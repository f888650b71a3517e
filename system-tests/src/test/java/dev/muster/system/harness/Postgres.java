package dev.muster.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * A PostgreSQL server of the tests' own, on loopback. Without PostgreSQL its tests are skipped, unless CI=true.
 */
public final class Postgres {
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static Postgres shared;

    private final Path programs;
    private final Path folder;
    private final int port;

    private Postgres(Path programs) throws IOException {
        this.programs = programs;
        port = Product.Ports.free().http();
        folder = Files.createTempDirectory("muster-postgres");
        if (isRoot()) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        run("initdb", "-D", "data", "-U", "muster", "-A", "trust", "-E", "UTF8", "--locale=C.UTF-8", "--no-sync");
        start();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            crash();
            Folders.delete(folder);
        }));
    }

    public static synchronized Postgres shared() throws IOException {
        if (shared == null) {
            shared = separate();
        }
        return shared;
    }

    /** For a test that crashes it. */
    public static Postgres separate() throws IOException {
        assumeTrue(isAvailable(), "PostgreSQL is not installed");
        return new Postgres(programs().orElseThrow());
    }

    private static boolean isAvailable() {
        return programs().isPresent() || Boolean.parseBoolean(System.getenv("CI"));
    }

    /** The options of a server that tests share: none for Derby, unless -Dmuster.database=postgresql. */
    static String[] ifChosen() throws IOException {
        return "postgresql".equals(System.getProperty("muster.database"))
                ? new String[] {shared().newDatabase()}
                : new String[0];
    }

    /** Gives the option that has a server use it. */
    public String newDatabase() {
        String name = "muster" + DATABASES.incrementAndGet();
        run("createdb", "-h", Product.HOST, "-p", String.valueOf(port), "-U", "muster", name);
        return "--database=jdbc:postgresql://" + Product.HOST + ":" + port + "/" + name + "?user=muster";
    }

    public void start() {
        run("pg_ctl", "-D", "data", "-l", "log", "-w", "-o", "-h " + Product.HOST + " -p " + port + " -k ''", "start");
    }

    public void crash() {
        run("pg_ctl", "-D", "data", "-m", "immediate", "stop");
    }

    private void run(String program, String... arguments) {
        // PostgreSQL does not run as root.
        List<String> line = new ArrayList<>(isRoot() ? List.of("runuser", "-u", "nobody", "--") : List.of());
        line.add(programs.resolve(program).toString());
        line.addAll(List.of(arguments));
        try {
            Process process = new ProcessBuilder(line)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.onExit().join().exitValue()).as(said).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    /** Debian keeps them off the PATH. */
    private static Optional<Path> programs() {
        return Stream.concat(
                        Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                                .flatMap(Arrays::stream)
                                .map(version -> version.toPath().resolve("bin")),
                        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                                .map(Path::of))
                .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
                .findFirst();
    }
}
