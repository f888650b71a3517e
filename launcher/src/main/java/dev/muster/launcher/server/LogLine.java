package dev.muster.launcher.server;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.temporal.ChronoUnit;
import java.util.logging.Formatter;
import java.util.logging.LogRecord;

/** One entry of the log. Its further lines are indented, so that no logged text can pass for an entry of its own. */
final class LogLine extends Formatter {
    @Override
    public String format(LogRecord entry) {
        var text = new StringWriter();
        text.append(formatMessage(entry));
        if (entry.getThrown() != null) {
            entry.getThrown().printStackTrace(new PrintWriter(text.append('\n')));
        }
        String body = text.toString().strip().replaceAll("\\R", "\n    ").replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
        return "%s %s [%s] %s\n"
                .formatted(
                        entry.getInstant().truncatedTo(ChronoUnit.MILLIS),
                        entry.getLevel(),
                        entry.getLoggerName(),
                        body);
    }
}
