package dev.muster.launcher.server;

import dev.muster.launcher.console.Failure;
import dev.muster.launcher.console.Texts;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.glassfish.embeddable.GlassFishException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the server in the foreground until the process is told to stop. */
@Command(name = "serve")
public final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--data", paramLabel = "DIR")
    private @Nullable Path data;

    @Option(names = "--port", paramLabel = "N", defaultValue = "8080")
    private int port;

    @Option(names = "--ejb-port", paramLabel = "N", defaultValue = "3700")
    private int ejbPort;

    @Option(names = "--jms-port", paramLabel = "N", defaultValue = "7676")
    private int jmsPort;

    @Option(names = "--demo", fallbackValue = "true")
    private boolean demo;

    @Option(names = "--reset-admin", fallbackValue = "true")
    private boolean resetAdmin;

    @Option(names = "--jms-password", paramLabel = "PASSWORD")
    private @Nullable String senderPassword;

    @Option(names = "--database", paramLabel = "JDBC_URL")
    private @Nullable String databaseUrl;

    @Option(names = "--broker", paramLabel = "HOST:PORT")
    private @Nullable String brokerAddress;

    @Option(names = "--broker-password", paramLabel = "PASSWORD")
    private @Nullable String brokerPassword;

    @Mixin
    private Exposure exposure = new Exposure();

    ServeCommand() {}

    @Override
    public Integer call() throws InterruptedException {
        PrintWriter console = spec.commandLine().getOut();
        var ports = new Ports(port, ejbPort, jmsPort);
        exposure.requireSafe();
        if (demo && databaseUrl != null) {
            throw Failure.of("database.demo");
        }
        if (brokerAddress != null && databaseUrl == null) {
            throw Failure.of("broker.alone");
        }
        DataFolder folder = DataFolder.lock(data == null ? DataFolder.ofThisUser() : data, demo);
        ports.requireFree(exposure);
        System.setProperty("muster.admin.reset", String.valueOf(resetAdmin));

        ServerLog log = ServerLog.open(folder, console);
        var server = new Server(
                Installation.ofThisJar(),
                new Setup(
                        folder,
                        ports,
                        exposure,
                        databaseUrl == null ? new EmbeddedDatabase(folder) : PostgresDatabase.at(databaseUrl),
                        broker(folder)));
        Runtime.getRuntime().addShutdownHook(new Thread(server::stop, "muster-stop"));
        console.println(Texts.of("serve.starting", folder.path()));
        if (start(server, log) && Readiness.await(server.ownAddress(), log::refused)) {
            log.started();
            console.println(Texts.of("serve.ready", exposure.url(port)));
        } else if (!server.isStopping()) {
            throw log.startFailure();
        }
        server.awaitStop();
        return ExitCode.OK;
    }

    private Broker broker(DataFolder folder) {
        if (brokerAddress != null) {
            return SharedBroker.at(brokerAddress, brokerPassword);
        }
        Ports.requireFreeForBroker(exposure, jmsPort);
        return new EmbeddedBroker(folder, jmsPort, exposure, EmbeddedBroker.newSecret(), senderPassword);
    }

    private static boolean start(Server server, ServerLog log) {
        try {
            return server.start();
        } catch (IOException | GlassFishException | RuntimeException problem) {
            log.record(problem);
            return false;
        }
    }
}
