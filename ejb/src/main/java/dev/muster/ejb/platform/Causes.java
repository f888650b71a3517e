package dev.muster.ejb.platform;

public final class Causes {
    private Causes() {}

    /** The innermost cause's kind, without its message, which may hold someone's data. */
    public static String nameOf(Throwable failure) {
        return failure.getCause() == null ? failure.getClass().getSimpleName() : nameOf(failure.getCause());
    }
}
