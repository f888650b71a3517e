package dev.muster.ejb.platform;

import dev.muster.common.access.Channel;
import dev.muster.common.access.Identity;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells the beans how the current call arrived. An entry point opens a scope around its calls; a call without one came
 * from a remote client.
 */
public final class Origin {
    private static final Scope REMOTE = new Scope(Channel.REMOTE, null, null);
    private static final ThreadLocal<Scope> CURRENT = new ThreadLocal<>();

    private Origin() {}

    public static Scope enter(Channel channel) {
        return open(new Scope(channel, null, CURRENT.get()));
    }

    /** For the system's own threads, when they work in the name of an account. */
    public static Scope enterFor(Identity identity, Channel channel) {
        return open(new Scope(channel, identity, CURRENT.get()));
    }

    public static Channel channel() {
        return current().channel;
    }

    public static Optional<Identity> actingFor() {
        return Optional.ofNullable(current().actingFor);
    }

    private static Scope current() {
        return Objects.requireNonNullElse(CURRENT.get(), REMOTE);
    }

    private static Scope open(Scope scope) {
        CURRENT.set(scope);
        return scope;
    }

    public static final class Scope implements AutoCloseable {
        private final Channel channel;
        private final @Nullable Identity actingFor;
        private final @Nullable Scope outer;

        private Scope(Channel channel, @Nullable Identity actingFor, @Nullable Scope outer) {
            this.channel = channel;
            this.actingFor = actingFor;
            this.outer = outer;
        }

        @Override
        public void close() {
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }
}
