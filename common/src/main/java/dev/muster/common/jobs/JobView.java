package dev.muster.common.jobs;

import dev.muster.common.problem.Problem;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * @param subject what it works on, such as a file's name or a pay period
 * @param total the rows or people to get through; 0 until that is known
 */
public record JobView(
        long id,
        JobKind kind,
        String subject,
        JobStatus status,
        int done,
        int total,
        String owner,
        Instant createdAt,
        @Nullable JobResult result,
        List<Problem> errors)
        implements Serializable {}
