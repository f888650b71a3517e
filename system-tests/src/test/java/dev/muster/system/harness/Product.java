package dev.muster.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** {@code muster serve} in a process of its own, on free loopback ports. */
public final class Product implements AutoCloseable {
    public static final String HOST = "127.0.0.1";
    public static final String ADMIN = "admin";
    public static final String PASSWORD = "only-for-system-tests-4821";

    public record Ports(int http, int ejb, int jms) {
        public static Ports free() throws IOException {
            InetAddress loopback = InetAddress.getByName(HOST);
            try (var http = new ServerSocket(0, 1, loopback);
                    var ejb = new ServerSocket(0, 1, loopback);
                    var jms = new ServerSocket(0, 1, loopback)) {
                return new Ports(http.getLocalPort(), ejb.getLocalPort(), jms.getLocalPort());
            }
        }

        /** The command line of a server on these ports. */
        public List<String> serve(Path data, String... options) {
            List<String> line = new ArrayList<>(List.of(
                    "serve",
                    "--data=" + data,
                    "--port=" + http,
                    "--ejb-port=" + ejb,
                    "--jms-port=" + jms,
                    "--jms-password=" + PASSWORD));
            line.addAll(List.of(options));
            return line;
        }
    }

    private final Process process;
    private final Ports ports;
    private final Path data;
    private final Path console;

    private Product(Process process, Ports ports, Path data, Path console) {
        this.process = process;
        this.ports = ports;
        this.data = data;
        this.console = console;
    }

    /** Returns once it is ready, with {@link #PASSWORD} as the administrator's. */
    public static Product start(Path data, String... options) throws IOException {
        return start(Distribution.built(), Map.of("MUSTER_ADMIN_PASSWORD", PASSWORD), data, options);
    }

    public static Product start(Distribution distribution, Map<String, String> variables, Path data, String... options)
            throws IOException {
        Ports ports = Ports.free();
        return await(
                distribution.command(variables, ports.serve(data, options)),
                ports,
                ports.http(),
                List.of(options).contains("--demo") ? data.resolve("demo") : data);
    }

    /** {@code muster broker}, on the third of the ports. */
    public static Product startBroker(Path data, Ports ports, String option) throws IOException {
        return await(
                Distribution.built()
                        .command(Map.of(), List.of("broker", "--data=" + data, "--jms-port=" + ports.jms(), option)),
                ports,
                ports.jms(),
                data);
    }

    private static Product await(ProcessBuilder command, Ports ports, int announced, Path data) throws IOException {
        Path console = Files.createTempFile("muster", ".console");
        console.toFile().deleteOnExit();
        Process process = command.redirectErrorStream(true)
                .redirectOutput(console.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        var product = new Product(process, ports, data, console);
        Waiting.until(product::console, said -> said.contains(HOST + ":" + announced) || !process.isAlive());
        if (!process.isAlive()) {
            throw new AssertionError("Muster did not start:\n" + product.console());
        }
        return product;
    }

    /** Ends in a slash. */
    public URI url() {
        return URI.create("http://" + HOST + ":" + ports.http() + "/");
    }

    /** A client signed in as the administrator. */
    public Rest rest() {
        return new Rest(url(), ADMIN, PASSWORD);
    }

    /** By name, because the broker's client is only unpacked with the distribution. */
    public jakarta.jms.ConnectionFactory broker() throws ReflectiveOperationException {
        Class<?> client = Class.forName("com.sun.messaging.ConnectionFactory");
        var broker = (jakarta.jms.ConnectionFactory) client.getConstructor().newInstance();
        client.getMethod("setProperty", String.class, String.class)
                .invoke(broker, "imqAddressList", HOST + ":" + ports.jms());
        return broker;
    }

    public Ports ports() {
        return ports;
    }

    public Path data() {
        return data;
    }

    public long pid() {
        return process.pid();
    }

    /** All that it has printed so far. */
    public String console() {
        return read(console);
    }

    public String log() {
        return read(data.resolve("logs/muster-0.log"));
    }

    public List<String> warnings() {
        return log().lines()
                .filter(line -> line.matches("\\S+ (WARNING|SEVERE) .*"))
                .toList();
    }
    /** Asks it to stop, which runs the same shutdown as Ctrl-C, and waits until it has. */
    public void stop() {
        process.destroy();
        Waiting.until(process::isAlive, alive -> !alive);
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
