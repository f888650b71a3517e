package dev.muster.launcher.server;

import dev.muster.launcher.console.Failure;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/** A broker in a process of its own, which several nodes share. */
record SharedBroker(URI address, String password) implements Broker {
    /**
     * Tries it at once, because the deployment would wait for it.
     *
     * @throws Failure if nothing answers there
     */
    @SuppressWarnings("AddressSelection") // The broker's client also tries only the first.
    static SharedBroker at(String written, @Nullable String password) {
        URI address;
        try {
            address = new URI(written.contains("://") ? written : "mq://" + written);
        } catch (URISyntaxException e) {
            throw Failure.of("broker.address", written);
        }
        if (address.getHost() == null
                || address.getPort() < 1
                || address.getPort() > Ports.HIGHEST
                || !address.getScheme().matches("mq|mqssl")) {
            throw Failure.of("broker.address", written);
        }
        var broker = new SharedBroker(address, requirePassword(password));
        try (var socket = new Socket()) {
            socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), 10_000);
        } catch (IOException e) {
            throw Failure.of("broker.unreachable", written, Failure.reason(e));
        }
        return broker;
    }

    /** The broker keeps only an MD5 hash of it, so it has to be long. */
    static String requirePassword(@Nullable String password) {
        if (password == null || !password.matches("[\\w.-]{16,100}")) {
            throw Failure.of("broker.password");
        }
        return password;
    }

    @Override
    public Template configure(Template domain) {
        return domain.with("jms-service", Template.named("shared-broker.xml").text())
                .with("broker-scheme", address.getScheme())
                .with("broker-service", address.getScheme().equals("mq") ? "jms" : "ssljms")
                .with("broker-host", address.getHost())
                .with("broker-port", address.getPort())
                .with("broker-secret", password);
    }
}
