package dev.muster.launcher.console;

import java.util.Optional;

/** The terminal, where someone is at one. */
public final class Terminal {
    private Terminal() {}

    @SuppressWarnings(
            "SystemConsoleNull") // From Java 22 there may be a console without a terminal, which is asked below.
    public static Optional<java.io.Console> find() {
        return Optional.ofNullable(System.console()).filter(Terminal::isInteractive);
    }

    private static boolean isInteractive(java.io.Console console) {
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}
