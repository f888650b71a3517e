package dev.muster.launcher.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * OpenMQ, inside this process.
 *
 * @param secret of Muster's own account
 * @param senderPassword of the account for other systems; null leaves it without one
 */
record EmbeddedBroker(DataFolder folder, int port, Exposure exposure, String secret, @Nullable String senderPassword)
        implements Broker {
    /** The broker's folder in the instance root. It holds the queued messages, and so outlives a restart. */
    static final String FOLDER = "imq";

    private static final SecureRandom RANDOM = new SecureRandom();

    @Override
    public Template configure(Template domain) throws IOException {
        prepare();
        return domain.with("jms-service", Template.named("embedded-broker.xml").text())
                .with("broker-options", String.join(" ", options()))
                .with("broker-host", exposure.ownHost())
                .with("broker-port", port)
                .with("broker-secret", secret);
    }

    Path home() {
        return folder.instanceRoot().resolve(FOLDER);
    }

    void prepare() throws IOException {
        Path broker = home().resolve("instances/imqbroker");
        // Both describe the last run, whose ports may have been others. The data folder's own lock protects the store.
        Files.deleteIfExists(broker.resolve("lock"));
        Files.deleteIfExists(broker.resolve("props/config.properties"));

        Path etc = Files.createDirectories(broker.resolve("etc"));
        Files.writeString(
                etc.resolve("passwd"),
                account(USER, secret)
                        + account("sender", requireNonNullElseGet(senderPassword, EmbeddedBroker::newSecret)));
        if (exposure.tls()) {
            prepareTls(etc);
        }
        Files.writeString(
                etc.resolve("accesscontrol.properties"),
                Template.named("broker-access.properties").text());
    }

    /** The admin, JMX and cluster services stay shut: each would be one more port to guard. */
    List<String> options() {
        List<String> options = new ArrayList<>(List.of(
                "-Dimq.hostname=" + exposure.host(),
                "-Dimq.jmx.enabled=false",
                "-Dhandlers=java.util.logging.FileHandler",
                "-Dimq.cluster.manager.class=com.sun.messaging.jmq.jmsserver.cluster.api.NoClusterManager",
                // A node that took a job's every chunk at once would leave the others idle.
                "-Dimq.autocreate.queue.consumerFlowLimit=4",
                // By default a queue takes 10 MB a message, and a power cut loses what the broker has acknowledged.
                "-Dimq.autocreate.destination.maxBytesPerMsg=30m",
                "-Dimq.persist.file.sync.enabled=true",
                "-Dimq.service.activelist=" + (exposure.tls() ? "jms,ssljms" : "jms")));
        if (exposure.tls()) {
            // The plain service is then only for this machine.
            options.addAll(
                    List.of("-Dimq.jms.tcp.hostname=" + Ports.HOST, "-Dimq.ssljms.tls.port=" + exposure.jmsTlsPort()));
        }
        return options;
    }

    private void prepareTls(Path etc) throws IOException {
        try (OutputStream out = Files.newOutputStream(etc.resolve("keystore"))) {
            exposure.keys().store(out, Exposure.STORE_PASSWORD.toCharArray());
        } catch (GeneralSecurityException e) {
            throw new IOException("Could not write the broker's key store", e);
        }
        System.setProperty("imq.keystore.file.dirpath", etc.toString());
        System.setProperty("imq.keystore.password", Exposure.STORE_PASSWORD);
    }

    private static String account(String name, String password) {
        return name + ":" + digest(name + ":" + password) + ":user:1\n";
    }

    static String newSecret() {
        byte[] bytes = new byte[24];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** The broker's password file knows only MD5, which is enough for a secret that is random and this long. */
    private static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("MD5").digest(text.getBytes(UTF_8));
            return new BigInteger(hash).toString(16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has MD5", e);
        }
    }
}
