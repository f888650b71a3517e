package dev.muster.launcher.server;

import dev.muster.launcher.console.Failure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who can reach the server, and how. */
public final class Exposure {
    static final String KEY_ALIAS = "muster";
    static final String STORE_PASSWORD = "changeit";

    @Option(names = "--host", paramLabel = "ADDRESS", defaultValue = Ports.HOST)
    private String host = Ports.HOST;

    @Option(names = "--keystore", paramLabel = "FILE")
    private @Nullable Path keystore;

    @Option(names = "--keystore-password", paramLabel = "PASSWORD", defaultValue = "")
    private String password = "";

    @Option(names = "--ejb-tls-port", paramLabel = "N", defaultValue = "3820")
    private int ejbTlsPort;

    @Option(names = "--jms-tls-port", paramLabel = "N", defaultValue = "7677")
    private int jmsTlsPort;

    @Option(names = "--without-tls", fallbackValue = "true")
    private boolean withoutTls;

    @Option(names = "--behind-proxy", fallbackValue = "true")
    private boolean behindProxy;

    Exposure() {}

    /** @throws Failure if the address would be open to others in plain text unasked, or the key cannot be read */
    void requireSafe() {
        if (!address().isLoopbackAddress() && !tls() && !withoutTls) {
            throw Failure.of("tls.needed", host);
        }
        keys();
    }

    boolean tls() {
        return keystore != null;
    }

    boolean behindProxy() {
        return behindProxy;
    }

    int ejbTlsPort() {
        return ejbTlsPort;
    }

    int jmsTlsPort() {
        return jmsTlsPort;
    }

    String host() {
        return address().getHostAddress();
    }

    /** Where this process finds its own listeners. */
    String ownHost() {
        return address().isAnyLocalAddress() ? Ports.HOST : host();
    }

    String url(int port) {
        return (tls() ? "https://" : "http://") + (ownHost().contains(":") ? "[" + ownHost() + "]" : ownHost()) + ":"
                + port + "/";
    }

    /** The operator's key under the alias and password that GlassFish and the broker are given; empty without TLS. */
    KeyStore keys() {
        try {
            KeyStore own = KeyStore.getInstance("PKCS12");
            own.load(null, null);
            if (keystore != null) {
                copyKey(KeyStore.getInstance(keystore.toFile(), password.toCharArray()), own);
            }
            return own;
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            throw Failure.of("tls.keystore", String.valueOf(keystore), Failure.reason(e));
        }
    }

    private void copyKey(KeyStore given, KeyStore own) throws GeneralSecurityException {
        for (String alias : Collections.list(given.aliases())) {
            if (given.isKeyEntry(alias)) {
                own.setKeyEntry(
                        KEY_ALIAS,
                        given.getKey(alias, password.toCharArray()),
                        STORE_PASSWORD.toCharArray(),
                        given.getCertificateChain(alias));
                return;
            }
        }
        throw new KeyStoreException("it holds no private key");
    }

    @SuppressWarnings("AddressSelection") // A listener takes one address.
    private InetAddress address() {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw Failure.of("tls.host", host);
        }
    }
}
