package dev.muster.launcher.bench;

import dev.muster.launcher.client.Api;
import dev.muster.launcher.client.Progress;
import dev.muster.launcher.client.Route;
import dev.muster.launcher.console.Failure;
import jakarta.json.JsonObject;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** What the benchmark asks of a server. */
final class Workload {
    /** The first month of the first UK tax year that Muster has rates for. */
    static final LocalDate FIRST_MONTH = LocalDate.of(2025, 4, 1);

    private static final PrintWriter QUIET = new PrintWriter(Writer.nullWriter());
    private static final int PAUSE_MILLIS = 100;

    interface Work {
        void run() throws InterruptedException;
    }

    private final Api api;
    private final Company company;
    private final Random random = new Random(2);

    Workload(Api api, Company company) {
        this.api = api;
        this.company = company;
    }

    static double seconds(Work work) throws InterruptedException {
        long began = System.nanoTime();
        work.run();
        return Timings.secondsSince(began);
    }

    void importRoster(Path roster) throws InterruptedException {
        api.send(
                "PUT",
                Route.of("pay-groups", Company.PAY_GROUP),
                Api.JSON
                        .createObjectBuilder()
                        .add("currency", "GBP")
                        .add("frequency", "MONTHLY")
                        .add("rules", "uk")
                        .build());
        JsonObject job = Progress.follow(
                api, api.upload("POST", Route.of("imports").with("payGroup", Company.PAY_GROUP), roster), QUIET);
        requireEveryone(job.getJsonObject("result").getInt("created"));
    }

    /** Calculates and finalises a month, counted from 0. */
    void pay(int month) throws InterruptedException {
        JsonObject started = api.send(
                "POST",
                Route.of("pay-runs"),
                Api.JSON
                        .createObjectBuilder()
                        .add("payGroup", Company.PAY_GROUP)
                        .add("periodStart", FIRST_MONTH.plusMonths(month).toString())
                        .build());
        Progress.follow(api, started, QUIET);
        requireEveryone(
                api.post(Route.of("pay-runs", started.getInt("id"), "finalise")).getInt("payslips"));
    }

    /** Raises a hundredth of the people, from the middle of a month up to three before this one. */
    void backDate(int month) {
        api.send(
                "POST",
                Route.of("change-sets"),
                company.raises(
                        random,
                        company.people() / 100,
                        FIRST_MONTH.plusMonths(Math.max(0, month - 3)).plusDays(14)));
    }

    void search() {
        api.get(Route.of("employees").with("q", Company.name(random, 1 + random.nextInt(2))));
    }

    void profile() {
        api.get(Route.of("employees", company.anyone(random)));
    }

    void listOnAPastDay() {
        api.get(Route.of("employees").with("on", FIRST_MONTH.minusDays(random.nextInt(2000))));
    }

    void changeOne() {
        api.send("POST", Route.of("change-sets"), company.raises(random, 1, FIRST_MONTH));
    }

    /** Gives the work's seconds. Meanwhile another thread reads, and a read that fails ends the benchmark. */
    double whileReading(Timings timings, Work work) throws InterruptedException {
        var done = new AtomicBoolean();
        CompletableFuture<Void> reader = CompletableFuture.runAsync(() -> {
            List<Runnable> reads = List.of(this::search, this::listOnAPastDay, this::profileOfSomeoneListed);
            int count = 0;
            do {
                timings.time(reads.get(count++ % reads.size()));
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
            } while (!done.get());
        });
        try {
            return seconds(work);
        } finally {
            done.set(true);
            reader.join();
        }
    }

    /** During the import there may be nobody yet. */
    private void profileOfSomeoneListed() {
        api.get(Route.of("employees").with("q", company.anyone(random)))
                .getJsonArray("items")
                .forEach(person ->
                        api.get(Route.of("employees", person.asJsonObject().getString("number"))));
    }

    private void requireEveryone(int count) {
        if (count != company.people()) {
            throw Failure.of("bench.miscounted", count, company.people());
        }
    }
}
