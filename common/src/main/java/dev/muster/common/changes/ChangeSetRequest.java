package dev.muster.common.changes;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes that apply together or not at all.
 *
 * @param basedOn the revision of the register that the author saw; a newer edit of the same people is then a conflict
 */
public record ChangeSetRequest(
        @NotBlank(message = "changes.reasonRequired") @Size(max = 500, message = "general.tooLong") String reason,
        @NotEmpty(message = "changes.none") List<Change> changes,
        @Nullable Integer basedOn)
        implements Serializable {
    public static final int MAX_CHANGES = 200_000;

    public ChangeSetRequest {
        changes = List.copyOf(changes);
    }

    public static ChangeSetRequest of(String reason, Change... changes) {
        return new ChangeSetRequest(reason, List.of(changes), null);
    }
}
