package dev.muster.ejb.backup;

import dev.muster.ejb.platform.Dialect;
import dev.muster.ejb.platform.Disk;
import dev.muster.ejb.platform.Migrations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.stream.Stream;

/** An embedded Derby database that is deleted when it is closed. */
final class ScratchDatabase implements AutoCloseable {
    private final Path folder;
    private final String url;

    private ScratchDatabase(String name) throws IOException {
        folder = Files.createTempDirectory(Disk.scratch(), "muster");
        url = "jdbc:derby:" + folder.resolve(name).toAbsolutePath();
    }

    static ScratchDatabase empty(int schema) throws IOException, SQLException {
        var scratch = new ScratchDatabase("empty");
        DriverManager.getConnection(scratch.url + ";create=true").close();
        scratch.migrateTo(schema);
        return scratch;
    }

    /** Derby has no snapshot reads. Its own online copy is of one moment, and holds up no writer. */
    static ScratchDatabase copyOf(Connection live) throws IOException, SQLException {
        var scratch = new ScratchDatabase(
                live.getMetaData().getURL().replaceAll(";.*", "").replaceAll(".*[:/\\\\]", ""));
        try (CallableStatement copy = live.prepareCall("CALL SYSCS_UTIL.SYSCS_BACKUP_DATABASE(?)")) {
            copy.setString(1, scratch.folder.toAbsolutePath().toString());
            copy.execute();
        } catch (SQLException e) {
            scratch.close();
            throw e;
        }
        return scratch;
    }

    void migrateTo(int schema) {
        Migrations.of(Dialect.DERBY)
                .dataSource(url, null, null)
                .target(String.valueOf(schema))
                .load()
                .migrate();
    }

    Connection connect() throws SQLException {
        return DriverManager.getConnection(url);
    }

    @Override
    public void close() throws IOException {
        try {
            DriverManager.getConnection(url + ";shutdown=true").close();
        } catch (SQLException ignored) {
            // Derby reports success by an exception too.
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
