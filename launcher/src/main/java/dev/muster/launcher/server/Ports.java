package dev.muster.launcher.server;

import dev.muster.launcher.console.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;

/** Where the server listens. */
public record Ports(int http, int ejb, int jms) {
    static final String HOST = "127.0.0.1";
    static final int HIGHEST = 65_535;

    /** @throws Failure if one is no port, or two are the same */
    public Ports {
        requireInRange(http, "--port");
        requireInRange(ejb, "--ejb-port");
        requireInRange(jms, "--jms-port");
        if (http == ejb || http == jms || ejb == jms) {
            throw Failure.of("port.shared", http, ejb, jms);
        }
    }

    /** Tried beforehand, because GlassFish only logs a port that it could not open, and carries on. */
    void requireFree(Exposure exposure) {
        requireFree(exposure, http, "--port");
        requireFree(exposure, ejb, "--ejb-port");
        if (exposure.tls()) {
            requireFree(exposure, exposure.ejbTlsPort(), "--ejb-tls-port");
        }
    }

    static void requireFreeForBroker(Exposure exposure, int jms) {
        requireFree(exposure, jms, "--jms-port");
        if (exposure.tls()) {
            requireFree(exposure, exposure.jmsTlsPort(), "--jms-tls-port");
        }
    }

    /** A free port on loopback that is none of these three, nor the given one. */
    int spare(int taken) {
        try {
            int port;
            do {
                port = probe(HOST, 0);
            } while (List.of(http, ejb, jms, taken).contains(port));
            return port;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void requireInRange(int port, String option) {
        if (port < 1 || port > HIGHEST) {
            throw Failure.of("port.range", option, port);
        }
    }

    private static void requireFree(Exposure exposure, int port, String option) {
        requireInRange(port, option);
        try {
            probe(exposure.host(), port);
        } catch (IOException refused) {
            throw Failure.of("port.unavailable", port, Failure.reason(refused), option);
        }
    }

    @SuppressWarnings("AddressSelection") // The host is a literal address.
    private static int probe(String host, int port) throws IOException {
        try (var socket = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return socket.getLocalPort();
        }
    }
}
