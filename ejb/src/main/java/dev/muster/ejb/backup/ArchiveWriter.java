package dev.muster.ejb.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.ejb.platform.Digests;
import dev.muster.ejb.platform.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes every table that a connection sees. */
final class ArchiveWriter {
    private ArchiveWriter() {}

    /** @param connection on which nothing changes meanwhile */
    static void write(Connection connection, int schema, Instant madeAt, OutputStream out)
            throws SQLException, IOException {
        var zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        List<Manifest.Content> contents = new ArrayList<>();
        for (Table table : Table.allOf(connection)) {
            zip.putNextEntry(new ZipEntry(Manifest.entryOf(table.name())));
            contents.add(write(connection, table, zip));
        }
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(Json.write(new Manifest(schema, madeAt, contents)).getBytes(UTF_8));
        zip.finish();
    }

    private static Manifest.Content write(Connection connection, Table table, OutputStream out)
            throws SQLException, IOException {
        MessageDigest digest = Digests.sha256();
        long count = 0;
        try (Statement statement = connection.createStatement()) {
            statement.setFetchSize(table.rowsAtOnce());
            try (ResultSet rows = statement.executeQuery("SELECT " + table.columnNames() + " FROM " + table.name())) {
                for (; rows.next(); count++) {
                    byte[] line = (lineOf(table, rows) + "\n").getBytes(UTF_8);
                    digest.update(line);
                    out.write(line);
                }
            }
        }
        return new Manifest.Content(
                table.name(), table.columnNames(), count, HexFormat.of().formatHex(digest.digest()));
    }

    private static String lineOf(Table table, ResultSet row) throws SQLException {
        List<@Nullable String> values = new ArrayList<>();
        for (Table.Column column : table.columns()) {
            values.add(column.read(row, values.size() + 1));
        }
        return Json.generate(json -> {
            json.writeStartArray();
            for (String value : values) {
                if (value == null) {
                    json.writeNull();
                } else {
                    json.write(value);
                }
            }
            json.writeEnd();
        });
    }
}
