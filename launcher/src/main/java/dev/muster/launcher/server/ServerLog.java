package dev.muster.launcher.server;

import dev.muster.launcher.console.Failure;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.logging.FileHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Sends the log to the data folder, and remembers why a start failed. What the EAR writes to the logger
 * {@code dev.muster.console} may hold a password: it goes to the console and never to the file.
 */
final class ServerLog {
    private static final long BYTES_A_FILE = 10L * 1024 * 1024;
    private static final int FILES = 5;

    private final Logger operator = Logger.getLogger("dev.muster.console");
    private final Logger access = Logger.getLogger("dev.muster.access");
    private final Logger certificates = Logger.getLogger("jakarta.enterprise.system.security.ssl");
    private final AtomicReference<@Nullable String> firstError = new AtomicReference<>();
    private final AtomicReference<@Nullable String> refusal = new AtomicReference<>();
    private final Path file;
    private volatile boolean started;

    private ServerLog(Path file) {
        this.file = file;
    }

    /** Must come before anything else in this process logs. */
    static ServerLog open(DataFolder folder, PrintWriter console) {
        System.setProperty("java.util.logging.manager", LastingLogManager.class.getName());
        var log = new ServerLog(folder.logs().resolve("muster-0.log"));
        Logger root = Logger.getLogger("");
        root.addHandler(rotatingFile(folder, "muster"));
        log.access.setUseParentHandlers(false);
        log.access.addHandler(rotatingFile(folder, "access"));
        root.addHandler(handler(log::noteError));
        log.operator.setUseParentHandlers(false);
        log.operator.addHandler(handler(entry -> log.tell(entry, console)));
        // GlassFish reports each expired authority in the JDK's own trust store as an error, and in full.
        log.certificates.setFilter(entry -> !textOf(entry).contains("has expired"));
        System.setOut(LoggedOutput.named("stdout"));
        System.setErr(LoggedOutput.named("stderr"));
        return log;
    }

    void record(Exception problem) {
        Logger.getLogger(Server.class.getName()).log(Level.SEVERE, "Muster could not start", problem);
    }

    void started() {
        started = true;
    }

    boolean refused() {
        return refusal.get() != null;
    }

    Failure startFailure() {
        String refused = refusal.get();
        if (refused != null) {
            return new Failure(refused);
        }
        String error = firstError.get();
        return error == null ? Failure.of("serve.failed", file) : Failure.of("serve.failed-because", error, file);
    }

    private void noteError(LogRecord entry) {
        if (!started && entry.getLevel().equals(Level.SEVERE) && entry.getThrown() != null) {
            firstError.compareAndSet(null, Failure.reason(entry.getThrown()));
        }
    }

    private void tell(LogRecord entry, PrintWriter console) {
        if (!started && entry.getLevel().equals(Level.SEVERE)) {
            refusal.compareAndSet(null, textOf(entry));
        } else {
            console.println(textOf(entry));
        }
    }

    private static String textOf(LogRecord entry) {
        return String.valueOf(new LogLine().formatMessage(entry));
    }

    private static Handler rotatingFile(DataFolder folder, String name) {
        try {
            String pattern = folder.logs().toString().replace("%", "%%") + "/" + name + "-%g.log";
            var handler = new FileHandler(pattern, BYTES_A_FILE, FILES, true);
            handler.setEncoding("UTF-8");
            handler.setFormatter(new LogLine());
            handler.setFilter(new HarmlessWarnings());
            return handler;
        } catch (IOException e) {
            throw Failure.of("data.unusable", folder.path(), Failure.reason(e));
        }
    }

    private static Handler handler(Consumer<LogRecord> reader) {
        return new Handler() {
            @Override
            public void publish(LogRecord entry) {
                reader.accept(entry);
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }
}
