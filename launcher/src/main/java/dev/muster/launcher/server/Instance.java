package dev.muster.launcher.server;

import com.sun.ejb.PersistentTimerService;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.UUID;
import org.glassfish.hk2.utilities.BuilderHelper;
import org.glassfish.hk2.utilities.ServiceLocatorUtilities;
import org.glassfish.internal.api.Globals;

/** GlassFish's instance root. It is written afresh at every start, so no earlier run or version can affect this one. */
public final class Instance {
    private Instance() {}

    /** Writes the instance root, and sets the system properties that GlassFish, Derby and the EAR read. */
    static void prepare(Setup setup, int ownPort) throws IOException {
        DataFolder folder = setup.folder();
        Path root = folder.instanceRoot();
        Folders.empty(root, path -> path.startsWith(root.resolve(EmbeddedBroker.FOLDER)));
        Files.createDirectory(root.resolve("docroot"));
        Path config = Files.createDirectory(root.resolve("config"));

        Files.writeString(config.resolve("domain.xml"), domain(setup, ownPort));
        Files.writeString(
                config.resolve("default-web.xml"),
                Template.named("default-web.xml").text());
        prepareSecurity(config, setup.exposure());

        System.setProperty("muster.data", folder.path().toString());
        System.setProperty(
                "muster.scratch", Files.createDirectory(root.resolve("scratch")).toString());
        System.setProperty("muster.server", "Embedded GlassFish 7");
        System.setProperty("muster.demo", String.valueOf(folder.isDemo()));
        // An empty name is what turns the Server header off.
        System.setProperty("product.name", "");
    }

    /**
     * To be called between GlassFish's start and the deployment. Muster's timers are not persistent, and the service
     * for those that are would cost a second database and a second deployment at every start.
     */
    public static void keepTimersInMemory() {
        ServiceLocatorUtilities.removeFilter(
                Globals.getDefaultHabitat(),
                BuilderHelper.createContractFilter(PersistentTimerService.class.getName()));
    }

    private static String domain(Setup setup, int ownPort) throws IOException {
        Ports ports = setup.ports();
        Exposure exposure = setup.exposure();
        return setup.broker()
                .configure(setup.database().configure(Template.named("domain.xml")))
                .with(
                        "iiop-tls",
                        exposure.tls() ? Template.named("iiop-tls.xml").text() : "")
                .with("http-tls", exposure.tls() ? Template.named("tls.xml").text() : "")
                .with("tls", exposure.tls())
                .with("proxy", exposure.behindProxy() ? "scheme-mapping=\"X-Forwarded-Proto\"" : "")
                .with("ejb-tls-port", exposure.ejbTlsPort())
                .with("own-port", ownPort)
                .with("unguessable", UUID.randomUUID())
                .with("host", exposure.host())
                .with("http-port", ports.http())
                .with("ejb-port", ports.ejb())
                .with("admin-port", ports.spare(ownPort))
                .text();
    }

    private static void prepareSecurity(Path config, Exposure exposure) throws IOException {
        // With nobody in this file, nobody can use the server's own administration.
        Files.createFile(config.resolve("admin-keyfile"));
        Path login = Files.writeString(
                config.resolve("login.conf"), Template.named("login.conf").text());
        System.setProperty("java.security.auth.login.config", login.toString());

        // GlassFish insists on a key store, and the private key of the one that it bundles is public.
        Path keys = config.resolve("keystore.p12");
        try (OutputStream out = Files.newOutputStream(keys)) {
            exposure.keys().store(out, Exposure.STORE_PASSWORD.toCharArray());
        } catch (GeneralSecurityException e) {
            throw new IOException("Could not write the key store", e);
        }

        Path trusted = Path.of(System.getProperty("java.home"), "lib/security/cacerts");
        System.getProperties().putIfAbsent("javax.net.ssl.keyStore", keys.toString());
        System.getProperties().putIfAbsent("javax.net.ssl.trustStore", trusted.toString());
    }
}
