package dev.muster.launcher.server;

import dev.muster.launcher.console.Texts;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a broker alone, for several nodes to share. */
@Command(name = "broker")
public final class BrokerCommand implements Callable<Integer> {
    private static final String MAIN = "com.sun.messaging.jmq.jmsserver.Broker";

    @Spec
    private CommandSpec spec;

    @Option(names = "--data", paramLabel = "DIR")
    private @Nullable Path data;

    @Option(names = "--jms-port", paramLabel = "N", defaultValue = "7676")
    private int port;

    @Option(names = "--broker-password", paramLabel = "PASSWORD")
    private @Nullable String password;

    @Option(names = "--jms-password", paramLabel = "PASSWORD")
    private @Nullable String senderPassword;

    @Mixin
    private Exposure exposure = new Exposure();

    BrokerCommand() {}

    @Override
    public Integer call() throws IOException, ReflectiveOperationException, InterruptedException {
        PrintWriter console = spec.commandLine().getOut();
        String secret = SharedBroker.requirePassword(password);
        exposure.requireSafe();
        DataFolder folder =
                DataFolder.lock(data == null ? DataFolder.ofThisUser().resolve("broker") : data, false);
        Ports.requireFreeForBroker(exposure, port);
        ServerLog log = ServerLog.open(folder, console);
        // The broker ends the process itself when it cannot start.
        var explanation = new Thread(
                () -> spec.commandLine().getErr().println(log.startFailure().getMessage()));
        Runtime.getRuntime().addShutdownHook(explanation);
        var broker = new EmbeddedBroker(folder, port, exposure, secret, senderPassword);
        broker.prepare();
        String library = Installation.ofThisJar()
                .installRoot()
                .resolve("lib/install/applications/jmsra")
                .toString();
        System.setProperty("imq.home", library);
        System.setProperty("imq.libhome", library);
        System.setProperty("imq.varhome", broker.home().toString());
        List<String> arguments = new ArrayList<>(List.of("-port", String.valueOf(port), "-silent"));
        arguments.addAll(broker.options());
        // By name, because the broker's classes are only unpacked with the distribution. It returns once it listens.
        Class.forName(MAIN).getMethod("main", String[].class).invoke(null, (Object) arguments.toArray(String[]::new));
        Runtime.getRuntime().removeShutdownHook(explanation);
        console.println(Texts.of("broker.ready", exposure.ownHost(), port));
        new CountDownLatch(1).await();
        return ExitCode.OK;
    }
}
