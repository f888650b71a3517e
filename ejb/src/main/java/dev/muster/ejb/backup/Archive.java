package dev.muster.ejb.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.muster.common.problem.Refusal;
import dev.muster.ejb.platform.Digests;
import dev.muster.ejb.platform.Disk;
import dev.muster.ejb.platform.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonException;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;

/** A backup that has been checked to be whole. */
record Archive(Path file, Manifest manifest) {
    private static final int LONGEST_MANIFEST = 1 << 20;

    /**
     * Reads all of it.
     *
     * @throws Refusal if it is no backup, or is damaged
     */
    static Archive checked(Path file) {
        try (var zip = new ZipFile(file.toFile());
                InputStream listed = open(zip, Manifest.ENTRY)) {
            Manifest manifest = Json.read(new String(listed.readNBytes(LONGEST_MANIFEST), UTF_8), Manifest.class);
            for (Manifest.Content table : manifest.tables()) {
                MessageDigest digest = Digests.sha256();
                try (var rows = new DigestInputStream(open(zip, Manifest.entryOf(table.name())), digest)) {
                    rows.transferTo(OutputStream.nullOutputStream());
                }
                if (!HexFormat.of().formatHex(digest.digest()).equals(table.sha256())) {
                    throw damaged();
                }
            }
            return new Archive(file, manifest);
        } catch (IOException | JsonException | IllegalArgumentException | Refusal e) {
            throw damaged();
        }
    }

    /** Replaces the rows of every table, within the connection's transaction. The schema must be the backup's. */
    void replace(Connection connection) throws SQLException, IOException {
        List<Table> tables = Table.allOf(connection);
        if (!tables.stream()
                .map(table -> List.of(table.name(), table.columnNames()))
                .toList()
                .equals(manifest.tables().stream()
                        .map(table -> List.of(table.name(), table.columns()))
                        .toList())) {
            throw damaged();
        }
        try (var zip = new ZipFile(file.toFile());
                Statement statement = connection.createStatement()) {
            for (int i = tables.size() - 1; i >= 0; i--) {
                // Derby would otherwise hold a lock in memory for every row.
                statement.execute("LOCK TABLE " + tables.get(i).name() + " IN EXCLUSIVE MODE");
                statement.execute("DELETE FROM " + tables.get(i).name());
            }
            for (Table table : tables) {
                insert(zip, table, connection);
                resumeNumbering(table, statement);
            }
        }
    }

    /** The same data as the migrations since would have left it. They run on a scratch database. */
    Archive migratedTo(int schema, Path target) throws SQLException, IOException {
        try (var scratch = ScratchDatabase.empty(manifest.schema())) {
            try (Connection connection = scratch.connect()) {
                replace(connection);
            }
            scratch.migrateTo(schema);
            try (Connection connection = scratch.connect();
                    OutputStream out = new BufferedOutputStream(Files.newOutputStream(target))) {
                ArchiveWriter.write(connection, schema, manifest.madeAt(), out);
            }
        }
        return checked(target);
    }

    private static void insert(ZipFile zip, Table table, Connection connection) throws SQLException, IOException {
        String marks = String.join(", ", Collections.nCopies(table.columns().size(), "?"));
        try (var lines = new BufferedReader(new InputStreamReader(open(zip, Manifest.entryOf(table.name())), UTF_8));
                PreparedStatement insert = connection.prepareStatement(
                        "INSERT INTO " + table.name() + " (" + table.columnNames() + ") VALUES (" + marks + ")")) {
            long count = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                JsonArray values = Json.tree(line).asJsonArray();
                for (int i = 0; i < table.columns().size(); i++) {
                    table.columns().get(i).write(insert, i + 1, values.isNull(i) ? null : values.getString(i));
                }
                insert.addBatch();
                if (++count % table.rowsAtOnce() == 0) {
                    insert.executeBatch();
                    Disk.requireSpace();
                }
            }
            insert.executeBatch();
        }
    }

    private static void resumeNumbering(Table table, Statement statement) throws SQLException {
        for (Table.Column key :
                table.columns().stream().filter(Table.Column::generated).toList()) {
            long highest;
            try (ResultSet found = statement.executeQuery("SELECT MAX(" + key.name() + ") FROM " + table.name())) {
                highest = found.next() ? found.getLong(1) : 0;
            }
            statement.execute(
                    "ALTER TABLE " + table.name() + " ALTER COLUMN " + key.name() + " RESTART WITH " + (highest + 1));
        }
    }

    private static InputStream open(ZipFile zip, String name) throws IOException {
        return zip.getInputStream(Optional.ofNullable(zip.getEntry(name)).orElseThrow(Archive::damaged));
    }

    private static Refusal damaged() {
        return Refusal.invalid("file", "backup.damaged");
    }
}
