package dev.muster.launcher.console;

/** Ends the command with its message, no stack trace, and a non-zero exit. */
public final class Failure extends RuntimeException {
    public Failure(String message) {
        super(message);
    }

    public static Failure of(String key, Object... arguments) {
        return new Failure(Texts.of(key, arguments));
    }

    /** The first line of what the innermost cause has to say. */
    public static String reason(Throwable problem) {
        Throwable innermost = problem;
        while (innermost.getCause() != null) {
            innermost = innermost.getCause();
        }
        String message = innermost.getMessage();
        return message == null || message.isBlank()
                ? innermost.getClass().getSimpleName()
                : message.strip().lines().findFirst().orElseThrow();
    }
}
