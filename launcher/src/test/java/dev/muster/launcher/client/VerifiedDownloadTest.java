package dev.muster.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.launcher.console.Failure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifiedDownloadTest {
    private static final String OF_ABC = "Content-Digest: sha-256=:ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=:\r\n";

    @TempDir
    private Path folder;

    @Test
    void aWholeFileIsKept() throws IOException {
        download("3\r\nabc\r\n0\r\n" + OF_ABC + "\r\n");

        assertThat(folder.resolve("file")).hasContent("abc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"3\r\nabc\r\n0\r\n\r\n", "3\r\nabd\r\n0\r\n" + OF_ABC + "\r\n", "3\r\nab"})
    void aFileWithoutItsOwnDigestIsNot(String chunks) {
        assertThatThrownBy(() -> download(chunks)).isInstanceOfAny(Failure.class, IOException.class);
        assertThat(folder).isEmptyDirectory();
    }

    private void download(String chunks) throws IOException {
        try (var server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            CompletableFuture.runAsync(
                    () -> answer(server, "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n" + chunks));
            new VerifiedDownload(URI.create("http://127.0.0.1:" + server.getLocalPort() + "/"), "Basic")
                    .saveAs(folder.resolve("file"));
        }
    }

    private static void answer(ServerSocket server, String answer) {
        try (Socket client = server.accept()) {
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                    .lines()
                    .anyMatch(String::isEmpty);
            client.getOutputStream().write(answer.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
