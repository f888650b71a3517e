package dev.muster.system.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.system.harness.Distribution;
import dev.muster.system.harness.Folders;
import dev.muster.system.harness.Postgres;
import dev.muster.system.harness.Product;
import dev.muster.system.harness.Staff;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The fixture is the demo company, as the first release saved it. Every later version has to open it. */
@Execution(ExecutionMode.CONCURRENT)
class BackupIT {
    private static final Path FIXTURE = Path.of("src/test/resources/backups/schema-5.zip");

    @Test
    void aBackupGoesFromDerbyToPostgresAndBackUnchanged() throws Exception {
        Path folder = Folders.empty("backup");
        String database = Postgres.shared().newDatabase();
        Path ofDerby = folder.resolve("derby.zip");
        Path ofPostgres = folder.resolve("postgres.zip");
        try (Product derby = Product.start(folder.resolve("derby"))) {
            assertThat(run(derby, "restore", FIXTURE).out()).contains("Restored");
            assertThat(derby.rest().get("pay-runs/3").ok().getString("gross")).isEqualTo("695731.84");
            derby.rest().pay("default", "2026-12-01");
            derby.rest().upload("imports/preview", new Staff(1).roster(1)).ok();
            derby.rest().withHeader("Idempotency-Key", "binary").hire("Ünï", "'firstName': '𝒜 \\u0022'");
            backUpAmidWrites(derby, ofDerby);

            try (Product postgres = Product.start(folder.resolve("postgres"), database)) {
                run(postgres, "restore", ofDerby);
                run(postgres, "backup", ofPostgres);
                assertSameData(ofDerby, ofPostgres);
                assertThat(postgres.rest()
                                .get("pay-runs/4/bank-file?format=sepa")
                                .body())
                        .isEqualTo(derby.rest()
                                .get("pay-runs/4/bank-file?format=sepa")
                                .body());
                postgres.rest().hire("ON-POSTGRES", "");
                backUpAmidWrites(postgres, ofPostgres);
            }

            assertThat(run(derby, "restore", ofPostgres).err()).contains("data of its own");
            assertThat(run(derby, "restore", damaged(ofPostgres), "--overwrite").err())
                    .contains("damaged");
            assertThat(derby.rest().get("employees/ON-POSTGRES").status()).isEqualTo(404);
            run(derby, "restore", ofPostgres, "--overwrite");
            derby.rest().get("employees/ON-POSTGRES").ok();
            run(derby, "backup", ofDerby);
            assertSameData(ofPostgres, ofDerby);
            assertThat(derby.rest()
                            .newAccount("operator", "admin", null)
                            .get("system/backup")
                            .status())
                    .isEqualTo(403);
        }

        try (Connection connection = DriverManager.getConnection(database.substring(database.indexOf('=') + 1))) {
            connection
                    .createStatement()
                    .execute(
                            "INSERT INTO flyway_schema_history VALUES (999, '999', 'later', 'SQL', 'later.sql', 0, 'muster', NOW(), 0, TRUE)");
        }
        assertThat(Distribution.built()
                        .run(Map.of(), Product.Ports.free().serve(folder.resolve("postgres"), database))
                        .err())
                .contains("newer version");
    }

    /** Each of these commits to four tables, which a backup of more than one moment would catch apart. */
    private static void backUpAmidWrites(Product product, Path file) throws Exception {
        var done = new AtomicBoolean();
        var writer = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                product.rest().update("00030", "2026-12-01", "'location': '" + UUID.randomUUID() + "'");
            }
        });
        assertThat(run(product, "backup", file).err()).isEmpty();
        done.set(true);
        writer.join();
        Map<String, List<String>> tables = tablesOf(file);
        assertThat(tables.get("change_set"))
                .hasSameSizeAs(tables.get("revision"))
                .hasSize((int) tables.get("audit_entry").stream()
                        .filter(row -> row.contains("CHANGES_APPLIED"))
                        .count());
        assertThat(tables.get("register_head").get(0))
                .startsWith("[\"1\",\"" + tables.get("revision").size() + "\"");
    }

    /** A restore adds to the audit trail, has the history read again, and lets waiting events out. */
    private static void assertSameData(Path before, Path after) throws IOException {
        Map<String, List<String>> expected = tablesOf(before);
        Map<String, List<String>> actual = tablesOf(after);
        assertThat(actual.get("audit_entry"))
                .containsAll(expected.get("audit_entry"))
                .hasSize(expected.get("audit_entry").size() + 2);
        Stream.of(expected, actual)
                .forEach(tables -> tables.keySet().removeAll(List.of("audit_entry", "register_head", "event_outbox")));
        Stream.of(expected, actual).forEach(tables -> tables.get("named_lock").removeIf(row -> row.contains("EVENTS")));
        assertThat(actual).hasSizeGreaterThan(30).containsExactlyInAnyOrderEntriesOf(expected);
    }

    private static Map<String, List<String>> tablesOf(Path backup) throws IOException {
        Map<String, List<String>> tables = new TreeMap<>();
        try (var zip = new ZipFile(backup.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(any -> any.getName().endsWith(".jsonl")).toList()) {
                tables.put(
                        entry.getName().replace(".jsonl", ""),
                        new ArrayList<>(new String(zip.getInputStream(entry).readAllBytes(), UTF_8)
                                .lines()
                                .sorted()
                                .toList()));
            }
        }
        return tables;
    }

    private static Path damaged(Path backup) throws IOException {
        byte[] bytes = Files.readAllBytes(backup);
        bytes[bytes.length / 2] ^= 0x55;
        return Files.write(backup.resolveSibling("damaged.zip"), bytes);
    }

    private static Distribution.Outcome run(Product product, Object... arguments) throws Exception {
        return Distribution.built()
                .run(
                        Map.of("MUSTER_URL", product.url().toString(), "MUSTER_PASSWORD", Product.PASSWORD),
                        Stream.of(arguments).map(String::valueOf).toList());
    }
}
