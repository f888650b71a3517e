package dev.muster.launcher.bench;

import dev.muster.launcher.console.Texts;
import java.util.ArrayList;
import java.util.List;

/** How long each of some requests took. */
final class Timings {
    private final List<Double> seconds = new ArrayList<>();

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    void time(Runnable request) {
        long began = System.nanoTime();
        request.run();
        seconds.add(secondsSince(began));
    }

    @Override
    public String toString() {
        List<Double> sorted = seconds.stream().sorted().toList();
        return Texts.of(
                "bench.timings",
                Math.round(1000 * sorted.get((int) Math.ceil(0.95 * sorted.size()) - 1)),
                Math.round(1000 * sorted.get(sorted.size() - 1)),
                sorted.size());
    }
}
