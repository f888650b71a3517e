package dev.muster.ejb.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    @Test
    void aBackupOfAnOlderSchemaIsMigrated(@TempDir Path folder) throws Exception {
        System.setProperty("derby.stream.error.file", "target/derby.log");
        Path old = folder.resolve("old.zip");
        try (var scratch = ScratchDatabase.empty(1);
                Connection connection = scratch.connect();
                OutputStream out = Files.newOutputStream(old)) {
            connection.createStatement().execute("UPDATE settings SET company_name = 'Kept'");
            ArchiveWriter.write(connection, 1, Instant.EPOCH, out);
        }

        Archive migrated = Archive.checked(old).migratedTo(2, folder.resolve("new.zip"));

        try (var scratch = ScratchDatabase.empty(2);
                Connection connection = scratch.connect()) {
            migrated.replace(connection);
            ResultSet row =
                    connection.createStatement().executeQuery("SELECT company_name, code FROM settings, pay_group");
            assertThat(row.next()).isTrue();
            assertThat(List.of(row.getString(1), row.getString(2))).containsExactly("Kept", "default");
        }
    }
}
