package dev.muster.ejb.backup;

import java.time.Instant;
import java.util.List;

/**
 * The last entry of a backup. Each other entry is a table, with a JSON array of texts on a line for each row.
 *
 * @param schema the number of the last migration
 */
public record Manifest(int schema, Instant madeAt, List<Content> tables) {
    static final String ENTRY = "muster-backup.json";

    public record Content(String name, String columns, long rows, String sha256) {}

    static String entryOf(String table) {
        return table + ".jsonl";
    }
}
