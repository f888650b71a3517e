package dev.muster.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.launcher.console.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/**
 * Fetches a file, and keeps it only if it ends with its own SHA-256. It uses {@link HttpURLConnection}, because
 * the newer client cannot read trailers.
 */
record VerifiedDownload(URI address, String authorization) {
    /** @param body an empty object after a success, whose content is in the file */
    record Outcome(int status, String body) {}

    /** @throws Failure if the file is cut off or damaged; the target is then left as it was */
    Outcome saveAs(Path target) throws IOException {
        var connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Authorization", authorization);
        connection.setRequestProperty("Accept", "*/*");
        connection.setRequestProperty("TE", "trailers");
        try {
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                keep(connection, target);
                return new Outcome(status, "{}");
            }
            InputStream problem = connection.getErrorStream();
            return new Outcome(status, problem == null ? "" : new String(problem.readAllBytes(), UTF_8));
        } finally {
            connection.disconnect();
        }
    }

    private static void keep(HttpURLConnection connection, Path target) throws IOException {
        Path part;
        try {
            part = Files.createTempFile(target.toAbsolutePath().getParent(), ".muster", ".part");
        } catch (IOException e) {
            throw Failure.of("client.unwritable", target);
        }
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (OutputStream out = new DigestOutputStream(Files.newOutputStream(part), digest)) {
                connection.getInputStream().transferTo(out);
            }
            if (!("sha-256=:" + Base64.getEncoder().encodeToString(digest.digest()) + ":")
                    .equals(connection.getHeaderField("Content-Digest"))) {
                throw Failure.of("client.cut-off");
            }
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
