package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSSecurityException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What embedded GlassFish leaves open unless it is told otherwise. */
@ExtendWith(SharedProduct.class)
class SafeDefaultsIT {
    @ParameterizedTest
    @ValueSource(strings = {"/management/domain", "/command/version", "/__asadmin/version"})
    void keepsTheServersAdministrationOffThePublicPort(String path, Rest rest) {
        Rest.Reply reply = rest.get(path);

        assertThat(reply.status()).isIn(302, 303, 404);
        assertThat(reply.body()).doesNotContainIgnoringCase("glassfish");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/health/ready", "/static/missing", "/api/v1/missing"})
    void doesNotNameTheServer(String path, Rest rest) {
        Rest.Reply reply = rest.get(path);

        assertThat(reply.headers().allValues("Server")).isEmpty();
        assertThat(reply.headers().allValues("X-Powered-By")).isEmpty();
        assertThat(reply.body()).doesNotContainIgnoringCase("glassfish").doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(strings = {"admin", "guest"})
    void hasNoStockBrokerAccount(String account, Product product) throws ReflectiveOperationException {
        ConnectionFactory broker = product.broker();

        assertThatThrownBy(() -> broker.createConnection(account, account).close())
                .isInstanceOf(JMSSecurityException.class);
    }

    @Test
    void hasNeitherAServerAdministratorNorTheBundledKey(Product product) throws Exception {
        Path config = product.data().resolve("muster-runtime/config");

        assertThat(config.resolve("admin-keyfile")).isEmptyFile();
        assertThat(KeyStore.getInstance(config.resolve("keystore.p12").toFile(), "changeit".toCharArray())
                        .size())
                .isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void listensOnlyOnLoopback(Product product) throws IOException {
        Path process = Path.of("/proc", String.valueOf(product.pid()));
        Set<String> open = new HashSet<>();
        for (File descriptor : process.resolve("fd").toFile().listFiles()) {
            try {
                open.add(Files.readSymbolicLink(descriptor.toPath()).toString());
            } catch (NoSuchFileException closedMeanwhile) {
                continue;
            }
        }
        List<String> sockets = new ArrayList<>(Files.readAllLines(process.resolve("net/tcp")));
        if (Files.exists(process.resolve("net/tcp6"))) {
            sockets.addAll(Files.readAllLines(process.resolve("net/tcp6")));
        }

        // The kernel writes "listening" as 0A, and 127.0.0.1 as 0100007F.
        assertThat(sockets.stream()
                        .map(line -> line.strip().split("\\s+"))
                        .filter(socket -> socket[3].equals("0A") && open.contains("socket:[" + socket[9] + "]"))
                        .map(socket -> socket[1]))
                .hasSizeGreaterThanOrEqualTo(3)
                .allMatch(address -> address.contains("0100007F:"));
    }
}
