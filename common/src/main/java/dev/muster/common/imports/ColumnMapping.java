package dev.muster.common.imports;

import dev.muster.common.problem.Refusal;
import java.io.Serializable;

/**
 * @param header the column's heading, or its position as in {@code #3}
 * @param field an employee field, or one of the names in {@link ImportFields}
 */
public record ColumnMapping(String header, String field) implements Serializable {

    /** Reads {@code HEADER:FIELD}. A heading may hold colons itself. */
    public static ColumnMapping parse(String text) {
        int colon = text.lastIndexOf(':');
        if (colon < 1) {
            throw Refusal.invalid("map", "imports.mapSyntax", text);
        }
        return new ColumnMapping(
                text.substring(0, colon), text.substring(colon + 1).strip());
    }
}
