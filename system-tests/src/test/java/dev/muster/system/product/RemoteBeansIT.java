package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import dev.muster.system.harness.Waiting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedProduct.class)
class RemoteBeansIT {
    @BeforeAll
    static void hire(Rest rest) {
        rest.post(
                        "change-sets",
                        """
                {"reason": "A hire", "changes": [
                  {"type": "hire", "employee": "REMOTE1", "effective": "2024-01-01", "set": {"lastName": "Example"}}]}""")
                .ok();
    }

    @Test
    void servesASignedInClient(Product product) throws Exception {
        assertThat(call(product, "REMOTE1", Product.ADMIN, Product.PASSWORD)).contains("Found REMOTE1");
    }

    @Test
    void refusesAnAnonymousClient(Product product) throws Exception {
        assertThat(call(product, "REMOTE1")).contains("NO_PERMISSION").doesNotContain("Found REMOTE1");
    }

    @Test
    void refusesAWrongPassword(Product product) throws Exception {
        assertThat(call(product, "REMOTE1", Product.ADMIN, "wrong"))
                .contains("NO_PERMISSION")
                .doesNotContain("Found REMOTE1");
    }

    private static String call(Product product, String... arguments) throws Exception {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "--add-opens=java.base/java.io=ALL-UNNAMED",
                "--add-opens=java.base/java.util=ALL-UNNAMED",
                "--add-opens=java.naming/javax.naming.spi=ALL-UNNAMED",
                "-Dorg.omg.CORBA.ORBInitialHost=" + Product.HOST,
                "-Dorg.omg.CORBA.ORBInitialPort=" + product.ports().ejb(),
                "-Djava.security.auth.login.config=" + RemoteClient.class.getResource("/remote-login.conf"),
                "-cp",
                System.getProperty("java.class.path"),
                RemoteClient.class.getName()));
        line.addAll(List.of(arguments));
        Path output = Path.of("target", "remote-client.txt");
        Process client = new ProcessBuilder(line)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            Waiting.until(client::isAlive, alive -> !alive);
            return Files.readString(output);
        } finally {
            client.destroyForcibly();
        }
    }
}
