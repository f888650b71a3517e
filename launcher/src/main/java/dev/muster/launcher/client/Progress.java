package dev.muster.launcher.client;

import dev.muster.launcher.console.Failure;
import dev.muster.launcher.console.Terminal;
import jakarta.json.JsonObject;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Set;

/** Follows a job to its end. It draws a bar only on a terminal, so that scripts get clean output. */
public final class Progress {
    private static final int WIDTH = 30;
    private static final Duration PAUSE = Duration.ofMillis(150);
    private static final String CLEAR_LINE = "\r\033[K";

    private Progress() {}

    /**
     * Returns the finished job.
     *
     * @param started an answer of 202
     * @throws Failure with the job's errors, unless it ends as done
     */
    public static JsonObject follow(Api api, JsonObject started, PrintWriter err) throws InterruptedException {
        PrintWriter bar = Terminal.find().isEmpty() ? new PrintWriter(Writer.nullWriter()) : err;
        Route route = Route.of("jobs", Answers.text(started, "job"));
        JsonObject job = api.get(route);
        try {
            while (Set.of("QUEUED", "RUNNING").contains(job.getString("status"))) {
                bar.append(CLEAR_LINE)
                        .append(bar(job.getInt("done"), job.getInt("total")))
                        .flush();
                Thread.sleep(PAUSE.toMillis());
                job = api.get(route);
            }
        } finally {
            bar.append(CLEAR_LINE).flush();
        }
        if (!job.getString("status").equals("DONE")) {
            Answers.problems(job, "errors").forEach(err::println);
            throw Failure.of("job." + job.getString("status"));
        }
        return job;
    }

    static String bar(int done, int total) {
        int filled = total == 0 ? 0 : (int) Math.min(WIDTH, (long) WIDTH * done / total);
        return "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + (total == 0 ? "" : done + "/" + total);
    }
}
