package dev.muster.common.imports;

import dev.muster.common.changes.FieldDifference;
import java.io.Serializable;
import java.util.List;

/** What an import does with one row. */
public record RowOutcome(int row, Kind kind, String number, String name, List<FieldDifference> differences)
        implements Serializable {

    public enum Kind {
        CREATED,
        UPDATED,
        UNCHANGED
    }
}
