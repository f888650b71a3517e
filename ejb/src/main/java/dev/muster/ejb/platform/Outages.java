package dev.muster.ejb.platform;

import dev.muster.common.problem.Refusal;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a failure of what Muster runs on from a fault in Muster. */
public final class Outages {
    /** No connection, a deadlock or lock time-out, too little of a resource, or a server that is shutting down. */
    private static final Pattern PASSING_STATE = Pattern.compile("(08|40|53|57|XSLA|XSDG|XJ040).*");

    private static final Pattern NO_SPACE = Pattern.compile("No space left|not enough space|Disk quota");

    private Outages() {}

    /** What to tell the caller, if the failure is an outage. */
    public static Optional<Refusal> behind(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(50)
                .toList();
        if (causes.stream().anyMatch(Outages::isFullDisk)) {
            return Optional.of(Refusal.of(Refusal.Kind.DISK_FULL, "general.diskFull"));
        }
        return causes.stream().anyMatch(Outages::isPassing)
                ? Optional.of(Refusal.of(Refusal.Kind.UNAVAILABLE, "general.unavailable"))
                : Optional.empty();
    }

    private static boolean isFullDisk(Throwable cause) {
        return cause instanceof SQLException refused
                ? "53100".equals(refused.getSQLState())
                : cause instanceof IOException
                        && NO_SPACE.matcher(String.valueOf(cause.getMessage())).find();
    }

    /** The pool's own failures have no state, and neither has the broker's. */
    private static boolean isPassing(Throwable cause) {
        return cause instanceof jakarta.jms.JMSException
                || cause instanceof jakarta.jms.JMSRuntimeException
                || cause instanceof jakarta.resource.ResourceException
                || cause instanceof javax.transaction.xa.XAException
                || (cause instanceof SQLException refused
                        && (refused.getSQLState() == null
                                || PASSING_STATE.matcher(refused.getSQLState()).matches()));
    }
}
