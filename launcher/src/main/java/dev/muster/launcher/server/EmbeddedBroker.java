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
import java.util.HexFormat;

/** OpenMQ, inside this process. The server's own account has a new secret at every start. */
final class EmbeddedBroker {
    /** The broker's folder in the instance root. It holds the queued messages, and so outlives a restart. */
    static final String FOLDER = "imq";

    private static final String USER = "muster";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final String secret = newSecret();
    private final Setup setup;

    EmbeddedBroker(Setup setup) {
        this.setup = setup;
    }

    void prepare(Path instanceRoot) throws IOException {
        Path broker = instanceRoot.resolve(FOLDER).resolve("instances/imqbroker");
        // Both describe the last run, whose ports may have been others. The data folder's own lock protects the store.
        Files.deleteIfExists(broker.resolve("lock"));
        Files.deleteIfExists(broker.resolve("props/config.properties"));

        Path etc = Files.createDirectories(broker.resolve("etc"));
        Files.writeString(
                etc.resolve("passwd"),
                account(USER, secret)
                        + account("sender", requireNonNullElseGet(setup.senderPassword(), EmbeddedBroker::newSecret)));
        if (setup.exposure().tls()) {
            prepareTls(etc);
        }
        Files.writeString(etc.resolve("accesscontrol.properties"), fill("broker-access.properties"));
    }

    /** The {@code jms-service} of domain.xml. */
    String service() {
        return fill("embedded-broker.xml");
    }

    /** The connection factory and the queues of domain.xml. */
    String resources() {
        return fill("messaging.xml");
    }

    private void prepareTls(Path etc) throws IOException {
        try (OutputStream out = Files.newOutputStream(etc.resolve("keystore"))) {
            setup.exposure().keys().store(out, Exposure.STORE_PASSWORD.toCharArray());
        } catch (GeneralSecurityException e) {
            throw new IOException("Could not write the broker's key store", e);
        }
        System.setProperty("imq.keystore.file.dirpath", etc.toString());
        System.setProperty("imq.keystore.password", Exposure.STORE_PASSWORD);
    }

    private static String account(String name, String password) {
        return name + ":" + digest(name + ":" + password) + ":user:1\n";
    }

    /** With TLS, the plain service is only for this process. */
    private String services() {
        return "-Dimq.service.activelist=jms"
                + (setup.exposure().tls()
                        ? ",ssljms -Dimq.jms.tcp.hostname=" + Ports.HOST + " -Dimq.ssljms.tls.port="
                                + setup.exposure().jmsTlsPort()
                        : "");
    }

    private String fill(String template) {
        return Template.named(template)
                .with("services", services())
                .with("host", setup.exposure().host())
                .with("own-host", setup.exposure().ownHost())
                .with("port", setup.ports().jms())
                .with("user", USER)
                .with("secret", secret)
                .text();
    }

    private static String newSecret() {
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
