package dev.muster.common.integration;

import dev.muster.common.changes.ChangeSetStatus;
import dev.muster.common.problem.Fault;
import dev.muster.common.problem.Problem;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The JSON that goes to a request's {@code JMSReplyTo}.
 *
 * @param status as in HTTP
 */
public record QueueReply(
        int status,
        @Nullable Long changeSet,
        @Nullable ChangeSetStatus changeSetStatus,
        @Nullable Long run,
        @Nullable Long job,
        List<Fault> errors)
        implements Serializable {
    public static QueueReply refused(int status, List<Problem> problems) {
        return new QueueReply(
                status,
                null,
                null,
                null,
                null,
                problems.stream()
                        .map(problem -> Fault.of(problem, Locale.ENGLISH))
                        .toList());
    }
}
