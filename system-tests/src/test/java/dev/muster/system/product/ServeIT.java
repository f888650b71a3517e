package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Distribution;
import dev.muster.system.harness.Distribution.Outcome;
import dev.muster.system.harness.Folders;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Product.Ports;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.SharedProduct;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedProduct.class)
class ServeIT {
    @Test
    void explainsAPortInUse(Product running, @TempDir Path data) throws Exception {
        Ports free = Ports.free();
        int taken = running.ports().http();

        assertRefused(new Ports(taken, free.ejb(), free.jms()).serve(data), "Port " + taken + " cannot be opened");
    }

    @Test
    void explainsALockedDataFolder(Product running) throws Exception {
        assertRefused(Ports.free().serve(running.data()), "Another Muster is using the data folder");
    }

    @Test
    void keepsTheDemoOutOfRealData(@TempDir Path data) throws Exception {
        Files.createDirectories(data.resolve("demo/database"));

        assertRefused(Ports.free().serve(data, "--demo"), "holds real data");
    }

    @Test
    void stopsCleanlyAndKeepsItsDataThroughAFullDiskAndApartFromTheDemo() throws Exception {
        Path data = Folders.empty("restart");
        try (Product first = Product.start(data)) {
            first.rest()
                    .post(
                            "change-sets",
                            """
                    {"reason": "A hire", "changes": [
                      {"type": "hire", "employee": "KEPT", "effective": "2024-01-01", "set": {"lastName": "Example"}}]}""")
                    .ok();
            first.stop();
        }
        try (Product demo = Product.start(data, "--demo")) {
            assertThat(demo.rest().get("employees").ok().getInt("total")).isGreaterThan(100);
            assertThat(demo.rest().get("employees/KEPT").status()).isEqualTo(404);
        }
        assertRefused(Ports.free().serve(data.resolve("demo")), "holds a demo");
        try (Product full = Product.start(
                Distribution.built(),
                Map.of("MUSTER_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Dmuster.disk.reserve=" + Long.MAX_VALUE),
                data)) {
            Rest.Reply refused = full.rest()
                    .post(
                            "change-sets",
                            "{'reason': 'Full', 'changes': [{'type': 'terminate', 'employee': 'KEPT', 'effective': '2024-02-01'}]}");
            assertThat(refused.status()).isEqualTo(507);
            assertThat(refused.body()).contains("disk is full", "Insufficient Storage");
            full.rest().get("employees/KEPT").ok();
        }
        try (Product again = Product.start(data)) {
            assertThat(again.rest().get("employees").ok().getInt("total")).isOne();
            again.rest().get("employees/KEPT").ok();
            again.stop();

            assertThat(again.console().lines()).hasSizeLessThanOrEqualTo(4);
            assertThat(again.warnings()).isEmpty();
            assertThat(again.log()).contains("Muster has stopped").doesNotContain(Product.PASSWORD);
        }
    }

    private static void assertRefused(List<String> arguments, String reason) throws Exception {
        Outcome outcome = Distribution.built().run(Map.of(), arguments);

        assertThat(outcome.exit()).isOne();
        assertThat(outcome.err()).contains(reason).hasLineCount(1);
    }
}
