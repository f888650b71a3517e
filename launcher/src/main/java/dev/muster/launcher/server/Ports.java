package dev.muster.launcher.server;

import dev.muster.launcher.console.Failure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;

/** Where the server listens. All of it is on the loopback address. */
public record Ports(int http, int ejb, int jms) {
    static final String HOST = "127.0.0.1";
    private static final int HIGHEST = 65_535;

    /** @throws Failure if one is no port, or two are the same */
    public Ports {
        requireInRange(http, "--port");
        requireInRange(ejb, "--ejb-port");
        requireInRange(jms, "--jms-port");
        if (http == ejb || http == jms || ejb == jms) {
            throw Failure.of("port.shared", http, ejb, jms);
        }
    }

    URI address() {
        return URI.create("http://" + HOST + ":" + http + "/");
    }

    /** Tried beforehand, because GlassFish only logs a port that it could not open, and carries on. */
    void requireFree() {
        requireFree(http, "--port");
        requireFree(ejb, "--ejb-port");
        requireFree(jms, "--jms-port");
    }

    /** A free port that is none of these three. */
    int spare() throws IOException {
        int port;
        do {
            port = probe(0);
        } while (port == http || port == ejb || port == jms);
        return port;
    }

    private static void requireInRange(int port, String option) {
        if (port < 1 || port > HIGHEST) {
            throw Failure.of("port.range", option, port);
        }
    }

    private static void requireFree(int port, String option) {
        try {
            probe(port);
        } catch (IOException refused) {
            throw Failure.of("port.unavailable", port, Failure.reason(refused), option);
        }
    }

    @SuppressWarnings("AddressSelection") // The host is a literal address.
    private static int probe(int port) throws IOException {
        try (var socket = new ServerSocket(port, 1, InetAddress.getByName(HOST))) {
            return socket.getLocalPort();
        }
    }
}
