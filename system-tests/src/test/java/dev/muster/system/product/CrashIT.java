package dev.muster.system.product;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Folders;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Rest;
import dev.muster.system.harness.Staff;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/**
 * Kills the real process at seeded moments of an import, a change set, a calculation and finalising, month after
 * month. {@code -Dmuster.kills} and {@code -Dmuster.seed} make it longer or different.
 */
@Execution(ExecutionMode.CONCURRENT)
class CrashIT {
    private static final int KILLS = Integer.getInteger("muster.kills", 4);
    private static final Staff STAFF = new Staff(8000);
    private static final int RAISED = 1000;

    private final Random random = new Random(Long.getLong("muster.seed", 1));
    private Product product;
    private int kills;

    @AfterEach
    void stop() {
        product.close();
    }

    @Test
    void afterEveryKillTheWorkIsDoneExactlyOnce() throws IOException {
        product = Product.start(Folders.empty("crashes"));
        BigDecimal salaries = BigDecimal.ZERO;
        for (int month = 0; kills < KILLS; month++) {
            LocalDate start = LocalDate.of(2024, 1, 1).plusMonths(month);
            int base = 2000 + month;

            Rest.Reply imported = throughAKill(
                    "import",
                    4000,
                    rest -> rest.upload("imports?effective=" + start, STAFF.roster(base)),
                    start,
                    salaries,
                    STAFF.total(base));
            assertThat(product.rest().awaitJob(imported).getString("status")).isEqualTo("DONE");
            assertThat(salariesOn(start)).isEqualByComparingTo(STAFF.total(base));

            salaries = STAFF.total(base).add(BigDecimal.valueOf(7L * RAISED));
            throughAKill(
                            "change set",
                            1500,
                            rest -> rest.post("change-sets", raises(start, base + 7)),
                            start,
                            STAFF.total(base),
                            salaries)
                    .ok();
            assertThat(salariesOn(start)).isEqualByComparingTo(salaries);
            assertThat(product.rest().get("change-sets").ok().getInt("total")).isEqualTo(2 * (month + 1));

            product.rest()
                    .post("pay-inputs", "{'employee': 'S1', 'element': 'BONUS', 'amount': '50', 'date': '%s'}", start)
                    .ok();
            Rest.Reply started = throughAKill(
                    "calculation",
                    1500,
                    rest -> rest.post("pay-runs", "{'payGroup': 'default', 'periodStart': '%s'}", start),
                    start,
                    salaries,
                    salaries);
            String run = product.rest().calculated(started);
            throughAKill("finalising", 500, rest -> rest.post(run + "/finalise"), start, salaries, salaries)
                    .ok();

            JsonObject paid = product.rest().get(run).ok();
            assertThat(paid.getString("status")).isEqualTo("FINALISED");
            assertThat(paid.getInt("payslips")).isEqualTo(STAFF.people());
            assertThat(new BigDecimal(paid.getString("gross")))
                    .isEqualByComparingTo(salaries.add(BigDecimal.valueOf(50)));
            assertThat(product.rest().get("audit?action=PAY_RUN_FINALISED").ok().getInt("total"))
                    .isEqualTo(month + 1);
        }
    }

    /** A request that was answered is not sent again, so that losing it would show. Any other is, under its key. */
    private Rest.Reply throughAKill(
            String what,
            int withinMillis,
            Function<Rest, Rest.Reply> request,
            LocalDate day,
            BigDecimal before,
            BigDecimal after)
            throws IOException {
        if (kills == KILLS) {
            return request.apply(product.rest());
        }
        String key = "kill-" + ++kills;
        CompletableFuture<Rest.Reply> sent =
                CompletableFuture.supplyAsync(() -> request.apply(product.rest().withHeader("Idempotency-Key", key)));
        int millis = random.nextInt(withinMillis);
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(millis));
        product.kill();
        Rest.Reply answer = sent.exceptionally(cutOff -> null).join();
        boolean storeLost = kills % 3 == 0;
        if (storeLost) {
            Folders.delete(product.data().resolve("muster-runtime/imq"));
        }

        long killed = System.nanoTime();
        product = Product.start(product.data());
        assertThat(salariesOn(day)).usingComparator(BigDecimal::compareTo).isIn(before, after);
        Rest.Reply reply =
                answer != null ? answer : request.apply(product.rest().withHeader("Idempotency-Key", key));
        boolean resumed = reply.ok().containsKey("job")
                && answer != null
                && !product.rest().get("jobs/" + reply.ok().get("job")).body().contains("DONE");
        if (reply.ok().containsKey("job")) {
            product.rest().awaitJob(reply);
        }
        System.out.printf(
                "Kill %d: %s after %d ms, %s%s; done %d s later%n",
                kills,
                what,
                millis,
                answer == null ? "unanswered" : resumed ? "job unfinished" : "answered",
                storeLost ? ", broker's store deleted" : "",
                TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - killed));
        return reply;
    }

    /** From an export, which reads one state of the register. */
    private BigDecimal salariesOn(LocalDate day) {
        return Pattern.compile(",([\\d.]+),MONTH")
                .matcher(product.rest().get("export?on=" + day).body())
                .results()
                .map(salary -> new BigDecimal(salary.group(1)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String raises(LocalDate day, int base) {
        return IntStream.range(0, RAISED)
                .mapToObj(person -> "{'type': 'update', 'employee': '%s', 'effective': '%s', 'set': {'salary': '%s'}}"
                        .formatted(Staff.number(person), day, BigDecimal.valueOf(100L * base + person, 2)))
                .collect(Collectors.joining(",", "{'reason': 'Raises', 'changes': [", "]}"));
    }
}
