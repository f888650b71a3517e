package dev.muster.system.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Distribution;
import dev.muster.system.harness.Folders;
import dev.muster.system.harness.Product;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class TlsIT {
    @Test
    void plainTextBeyondLoopbackMustBeAskedFor(@TempDir Path data) throws Exception {
        assertThat(Distribution.built()
                        .run(Map.of(), Product.Ports.free().serve(data, "--host=0.0.0.0"))
                        .err())
                .contains("--without-tls");
    }

    @Test
    void allThreeChannelsUseTheOperatorsKeyAndTheAdministratorCanBeRecovered() throws Exception {
        Path folder = Folders.empty("tls");
        Path keys = folder.resolve("keys.p12");
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/keytool").toString(),
                        "-genkeypair",
                        "-keyalg",
                        "RSA",
                        "-dname",
                        "CN=127.0.0.1",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        Product.PASSWORD)
                .start()
                .waitFor();
        Product.Ports more = Product.Ports.free();
        try (Product product = Product.start(
                folder.resolve("data"),
                "--keystore=" + keys,
                "--keystore-password=" + Product.PASSWORD,
                "--ejb-tls-port=" + more.ejb(),
                "--jms-tls-port=" + more.jms())) {
            String answer = post(
                    keys,
                    "https://127.0.0.1:" + product.ports().http() + "/api/v1/account/tokens",
                    "{\"name\": \"TLS\", \"expiresOn\": \"" + LocalDate.now().plusDays(2) + "\"}");
            var secrets = Map.of(
                    "MUSTER_TOKEN",
                    answer.replaceAll(".*(muster_\\w+).*", "$1"),
                    "MUSTER_JMS_PASSWORD",
                    Product.PASSWORD,
                    "JDK_JAVA_OPTIONS",
                    "-Djavax.net.ssl.trustStore=\"" + trustStoreFor(keys)
                            + "\" -Djavax.net.ssl.trustStorePassword=changeit");

            var sent = Distribution.built()
                    .example(
                            secrets,
                            "examples/Send.java",
                            "mqssl://127.0.0.1:" + more.jms() + "/ssljms",
                            "examples/request.json");
            assertThat(sent.out()).as(sent.err()).contains("APPLIED");
            var staged = Distribution.built()
                    .example(
                            secrets,
                            "-Djavax.net.debug=ssl:handshake",
                            "examples/Reorganise.java",
                            Product.HOST,
                            String.valueOf(product.ports().ejb()),
                            Product.ADMIN);
            assertThat(staged.out()).as(staged.err()).contains("Submitted: APPLIED");
            assertThat(staged.err()).contains("ServerHello");
        }
        try (Product again = Product.start(folder.resolve("data"), "--reset-admin")) {
            String password = again.console().replaceAll("(?s).*password (\\w+),.*", "$1");
            assertThat(List.of(
                            again.rest().get("account").status(),
                            again.rest()
                                    .as(Product.ADMIN, password)
                                    .get("account")
                                    .status()))
                    .containsExactly(401, 403);
        }
    }

    private static String post(Path keys, String address, String body) throws Exception {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(keys.toFile(), Product.PASSWORD.toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        var request = HttpRequest.newBuilder(URI.create(address))
                .header("Content-Type", "application/json")
                .header(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((Product.ADMIN + ":" + Product.PASSWORD).getBytes(UTF_8)))
                .POST(HttpRequest.BodyPublishers.ofString(body));
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .sslContext(tls)
                .build()
                .send(request.build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }

    /** GlassFish's client opens a trust store with no other password. */
    private static Path trustStoreFor(Path keys) throws Exception {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry(
                "muster",
                KeyStore.getInstance(keys.toFile(), Product.PASSWORD.toCharArray())
                        .getCertificate("mykey"));
        Path file = keys.resolveSibling("trusted.p12");
        try (OutputStream out = Files.newOutputStream(file)) {
            trusted.store(out, "changeit".toCharArray());
        }
        return file;
    }
}
