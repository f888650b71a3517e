package dev.muster.launcher.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.logging.Logger;

/** Sends what libraries print to the log, which keeps the console for the operator. */
final class LoggedOutput extends ByteArrayOutputStream {
    private final Logger log;

    private LoggedOutput(Logger log) {
        this.log = log;
    }

    static PrintStream named(String name) {
        return new PrintStream(new LoggedOutput(Logger.getLogger(name)), true, UTF_8);
    }

    @Override
    public synchronized void flush() {
        String printed = toString(UTF_8);
        reset();
        if (!printed.isBlank()) {
            log.info(printed);
        }
    }
}
