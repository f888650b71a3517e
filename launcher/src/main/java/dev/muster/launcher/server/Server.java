package dev.muster.launcher.server;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.glassfish.embeddable.BootstrapProperties;
import org.glassfish.embeddable.GlassFish;
import org.glassfish.embeddable.GlassFishException;
import org.glassfish.embeddable.GlassFishProperties;
import org.glassfish.embeddable.GlassFishRuntime;
import org.jspecify.annotations.Nullable;

/** The life of embedded GlassFish with the EAR in it. */
final class Server {
    private static final Logger LOG = Logger.getLogger(Server.class.getName());
    private static final int SECONDS_TO_STOP = 20;

    private final Installation installation;
    private final DataFolder folder;
    private final Setup setup;
    private final int ownPort;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile @Nullable GlassFish deployedTo;
    private volatile boolean stopping;

    Server(Installation installation, Setup setup) {
        this.installation = installation;
        this.setup = setup;
        folder = setup.folder();
        ownPort = setup.ports().spare(0);
    }

    /** A plain listener on loopback, by which this process asks whether it is ready. */
    URI ownAddress() {
        return URI.create("http://" + Ports.HOST + ":" + ownPort + "/");
    }

    /** Returns false if the deployment failed, for which GlassFish logs the cause and throws nothing. */
    boolean start() throws IOException, GlassFishException {
        Instance.prepare(setup, ownPort);
        RemoteClasses.restrict();
        CompletableFuture<Void> database = CompletableFuture.runAsync(setup.database()::open);

        var bootstrap = new BootstrapProperties();
        bootstrap.setInstallRoot(installation.installRoot().toString());
        var properties = new GlassFishProperties();
        properties.setInstanceRoot(folder.instanceRoot().toString());
        properties.setConfigFileReadOnly(true);
        GlassFish glassFish = GlassFishRuntime.bootstrap(bootstrap).newGlassFish(properties);
        glassFish.start();
        Instance.keepTimersInMemory();
        if (setup.exposure().tls()) {
            RemoteTls.require();
        }
        database.join();

        // Muster's modules have a beans.xml, so no library need be searched for beans.
        if (glassFish
                        .getDeployer()
                        .deploy(installation.ear().toFile(), "--name=muster", "--properties=implicitCdiEnabled=false")
                == null) {
            return false;
        }
        deployedTo = glassFish;
        return true;
    }

    /** Lets work in progress end, for a while, then closes the database. What is cut short is rolled back. */
    void stop() {
        stopping = true;
        GlassFish glassFish = deployedTo;
        if (glassFish != null) {
            CompletableFuture.runAsync(() -> stop(glassFish))
                    .orTimeout(SECONDS_TO_STOP, TimeUnit.SECONDS)
                    .exceptionally(problem -> {
                        LOG.log(Level.WARNING, "GlassFish did not stop cleanly", problem);
                        return null;
                    })
                    .join();
        }
        setup.database().close();
        LOG.info("Muster has stopped");
        stopped.countDown();
    }

    boolean isStopping() {
        return stopping;
    }

    void awaitStop() throws InterruptedException {
        stopped.await();
    }

    private static void stop(GlassFish glassFish) {
        try {
            glassFish.stop();
        } catch (GlassFishException e) {
            throw new IllegalStateException(e);
        }
    }
}
