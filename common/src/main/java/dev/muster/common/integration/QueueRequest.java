package dev.muster.common.integration;

import dev.muster.common.changes.ChangeSetRequest;
import dev.muster.common.imports.ImportOptions;
import dev.muster.common.payroll.PayRunRequest;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of a message on the public queue. Its type says which of the other parts it needs.
 *
 * @param requestId of the sender's choice; a request with the same id is carried out only once
 * @param file in Base64
 * @param run the id of the one to finalise
 */
public record QueueRequest(
        String requestId,
        Type type,
        @Nullable String file,
        @Nullable String fileName,
        @Nullable ImportOptions options,
        @Nullable ChangeSetRequest changeSet,
        @Nullable PayRunRequest payRun,
        @Nullable Long run)
        implements Serializable {
    public enum Type {
        IMPORT,
        CHANGE_SET,
        CALCULATE,
        FINALISE
    }
}
