package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.muster.system.harness.Folders;
import dev.muster.system.harness.Postgres;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.Staff;
import dev.muster.system.harness.Waiting;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Two nodes, started together, on one PostgreSQL database and one broker. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class NodesIT {
    private static final Staff STAFF = new Staff(20_000);
    private static final String SECRET = "--broker-password=" + Product.PASSWORD;

    private Postgres postgres;
    private Product broker;
    private Product first;
    private Product second;

    @BeforeAll
    void start() throws IOException {
        postgres = Postgres.separate();
        String database = postgres.newDatabase();
        broker = Product.startBroker(Folders.empty("broker"), Product.Ports.free(), SECRET);
        String[] options = {
            database, "--broker=" + Product.HOST + ":" + broker.ports().jms(), SECRET
        };
        Path folder = Folders.empty("nodes");
        var starting = CompletableFuture.supplyAsync(
                () -> assertDoesNotThrow(() -> Product.start(folder.resolve("first"), options)));
        second = Product.start(folder.resolve("second"), options);
        first = starting.join();
        first.rest().awaitJob(first.rest().upload("imports", STAFF.roster(2000)));
    }

    @AfterAll
    void stop() {
        Stream.of(first, second, broker).filter(Objects::nonNull).forEach(Product::close);
    }

    @Test
    @Order(1)
    void aChangeOnOneNodeHoldsOnTheOtherAtOnce() {
        first.rest().newAccount("lead", "employee", "S1");
        Rest onSecond = second.rest().as("lead", Product.PASSWORD);
        assertThat(onSecond.get("employees/S2").ok()).doesNotContainKey("hireDate");

        first.rest().update("S2", "2024-01-01", "'manager': 'S1'");
        assertThat(onSecond.get("employees/S2").ok()).containsKey("hireDate");

        first.rest()
                .send("PUT", "users/lead", "{'roles': ['employee'], 'disabled': true}")
                .ok();
        assertThat(onSecond.get("employees/S2").status()).isEqualTo(401);
    }

    @Test
    @Order(2)
    void bothWorkOnARunAndOneFinishesItWhenTheOtherIsKilled() {
        Stream.of(first, second).forEach(node -> node.rest()
                .send("PUT", "system/log-levels", "{'logger': 'dev.muster.ejb.jobs', 'level': 'DEBUG'}")
                .ok());
        Rest.Reply started = startRun(first, "2026-01-01");
        Pattern chunkDone =
                Pattern.compile("Step [1-9]\\d* of job " + started.ok().get("job") + " is done");
        Waiting.until(
                () -> Stream.of(first, second)
                        .allMatch(node -> chunkDone.matcher(node.log()).find()),
                both -> both);

        first.kill();

        assertPaidExactly(started);
    }

    @Test
    @Order(3)
    void aRunOutlastsTheDatabaseBeingAway() throws IOException {
        Rest.Reply started = startRun(second, "2026-02-01");
        Waiting.until(
                () -> second.rest().get("jobs/" + started.ok().get("job")).ok().getInt("done"), done -> done > 0);

        postgres.crash();
        try {
            assertThat(second.rest().get("employees").status()).isEqualTo(503);
            assertThat(second.rest().get("/health/ready").status()).isEqualTo(503);
            // Long enough for every schedule to fail more than once.
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(15));
        } finally {
            postgres.start();
        }

        Waiting.until(() -> second.rest().get("/health/ready").status(), status -> status == 200);
        assertPaidExactly(started);
    }

    @Test
    @Order(4)
    void aRunOutlastsTheBrokerAndItsStore() throws IOException {
        Rest.Reply started = startRun(second, "2026-03-01");

        broker.kill();
        broker = Product.startBroker(Folders.empty("broker"), broker.ports(), SECRET);

        assertPaidExactly(started);
    }

    private static Rest.Reply startRun(Product node, String periodStart) {
        return node.rest().post("pay-runs", "{'payGroup': 'default', 'periodStart': '%s'}", periodStart);
    }

    private void assertPaidExactly(Rest.Reply started) {
        JsonObject run = second.rest()
                .post(second.rest().calculated(started) + "/finalise")
                .ok();
        assertThat(run.getInt("payslips")).isEqualTo(STAFF.people());
        assertThat(new BigDecimal(run.getString("gross"))).isEqualByComparingTo(STAFF.total(2000));
        Waiting.until(
                () -> second.rest().get("metrics").body(),
                metrics -> metrics.matches("(?s).*muster_events_waiting 0.*"));
    }
}
