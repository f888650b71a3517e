package dev.muster.launcher.bench;

import dev.muster.launcher.client.Api;
import dev.muster.launcher.console.Failure;
import dev.muster.launcher.server.Installation;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code muster serve} in a process of its own, on free loopback ports and with a heap of 1 GB. */
final class BenchServer implements AutoCloseable {
    private final Process process;
    private final Api api;

    /** Returns once it is ready. */
    BenchServer(Path data, String password) throws IOException {
        int port;
        List<String> command = new ArrayList<>(List.of(
                Installation.ofThisJar()
                        .home()
                        .resolve(File.separatorChar == '/' ? "bin/muster" : "bin/muster.cmd")
                        .toString(),
                "serve",
                "--data=" + data));
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (var http = new ServerSocket(0, 1, loopback);
                var ejb = new ServerSocket(0, 1, loopback);
                var jms = new ServerSocket(0, 1, loopback)) {
            port = http.getLocalPort();
            command.addAll(
                    List.of("--port=" + port, "--ejb-port=" + ejb.getLocalPort(), "--jms-port=" + jms.getLocalPort()));
        }
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        // The operator's own settings must never point the benchmark at real data.
        builder.environment().keySet().removeIf(name -> name.startsWith("MUSTER_") && !name.equals("MUSTER_JAVA_OPTS"));
        builder.environment().merge("MUSTER_JAVA_OPTS", "-Xmx1g", (given, heap) -> heap + " " + given);
        builder.environment().put("MUSTER_ADMIN_PASSWORD", password);
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        if (process.inputReader().lines().noneMatch(line -> line.contains(":" + port + "/"))) {
            throw Failure.of("bench.no-server");
        }
        api = new Api(URI.create("http://127.0.0.1:" + port + "/"), "admin", password);
    }

    Api api() {
        return api;
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        process.onExit().join();
    }
}
