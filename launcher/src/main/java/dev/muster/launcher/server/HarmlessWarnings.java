package dev.muster.launcher.server;

import jakarta.ejb.AccessLocalException;
import java.util.List;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.logging.LogRecord;

/** Lowers to INFO the warnings that every healthy start gives, so that a warning in the log is worth reading. */
final class HarmlessWarnings implements Filter {
    private static final List<String> BEGINNINGS = List.of(
            // Muster keeps the log itself.
            "The GlassFishLogHandler was not found",
            // The broker's adapter is unpacked by the build, and has no archive to be upgraded from.
            "Check for a new version of MQ installation failed",
            // GlassFish skips these elements. EclipseLink reads its own, and domain.xml sets SameSite.
            "Deprecated element properties with value  is ignored",
            "Deprecated element attribute-name with value SameSite is ignored",
            "Deprecated element attribute-value with value Lax is ignored",
            // The next entry has the exception, and is judged by that.
            "A system exception occurred during an invocation on EJB",
            // A schedule came due while the server was stopping, and had done nothing yet.
            "NON-NULL TX IN AFTER_EXECUTE",
            // Two spellings of the root context.
            "Context path from ServletContext:  differs from path from bundle: /",
            // The system tests run every migration on this version.
            "Using Derby 10.16 which is newer than the version Flyway");

    @Override
    public boolean isLoggable(LogRecord entry) {
        if (entry.getLevel().equals(Level.WARNING)) {
            String text = String.valueOf(new LogLine().formatMessage(entry));
            if (entry.getThrown() instanceof AccessLocalException) {
                // A caller without the role has been told so, and nothing is wrong with the server.
                return false;
            }
            if (BEGINNINGS.stream().anyMatch(text::startsWith)) {
                entry.setLevel(Level.INFO);
            }
        }
        return true;
    }
}
