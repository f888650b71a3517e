package dev.muster.launcher.server;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Waits for the deployed application to say that it can serve, as a load balancer would. */
final class Readiness {
    private static final Logger LOG = Logger.getLogger(Readiness.class.getName());
    private static final int PAUSE_MILLIS = 100;
    private static final int PATIENCE_MILLIS = 120_000;

    private Readiness() {}

    /** Returns false once the application has given up, or answers anything but "ready" or "not yet". */
    static boolean await(URI address, BooleanSupplier givenUp) throws InterruptedException {
        URI check = address.resolve("health/ready");
        try {
            while (!givenUp.getAsBoolean()) {
                int status = statusOf(check);
                if (status == HttpURLConnection.HTTP_OK) {
                    return true;
                }
                if (status != HttpURLConnection.HTTP_UNAVAILABLE) {
                    throw new IOException(check + " answered " + status);
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (IOException problem) {
            LOG.log(Level.SEVERE, "The readiness check failed", problem);
        }
        return false;
    }

    private static int statusOf(URI check) throws IOException {
        var connection = (HttpURLConnection) check.toURL().openConnection(Proxy.NO_PROXY);
        connection.setInstanceFollowRedirects(false);
        connection.setReadTimeout(PATIENCE_MILLIS);
        try {
            return connection.getResponseCode();
        } finally {
            connection.disconnect();
        }
    }
}
