package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Distribution;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import dev.muster.system.harness.Waiting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    @Test
    void deserialisesOnlyListedClasses(Product product) throws Exception {
        assertThat(call(product, "--smuggle")).contains("MARSHAL").doesNotContain("Accepted");
    }

    @Test
    void theExampleIsRefusedMendsItsDraftAndSubmitsIt(Product product, Rest rest) throws Exception {
        var outcome = Distribution.built()
                .example(
                        Map.of("MUSTER_TOKEN", rest.newToken()),
                        "examples/Reorganise.java",
                        Product.HOST,
                        String.valueOf(product.ports().ejb()),
                        Product.ADMIN);

        assertThat(outcome.out())
                .as(outcome.err())
                .contains("Refused: There is no department with the code SHOP.", "Submitted: APPLIED");
        assertThat(rest.get("audit?channel=REMOTE&action=CHANGES_APPLIED").body())
                .contains("A new workshop");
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
