package dev.muster.launcher.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Derby, inside this process and the data folder. */
final class EmbeddedDatabase implements Database {
    private static final Logger LOG = Logger.getLogger(EmbeddedDatabase.class.getName());
    private static final Set<String> CLOSED_CLEANLY = Set.of("08006", "XJ015");

    private final DataFolder folder;
    private boolean booted;

    EmbeddedDatabase(DataFolder folder) {
        this.folder = folder;
    }

    @Override
    public Template configure(Template domain) {
        System.setProperty("derby.system.home", folder.path().toString());
        setUnlessGiven(
                "derby.stream.error.file", folder.logs().resolve("derby.log").toString());
        setUnlessGiven("derby.storage.useDefaultFilePermissions", "false");
        setUnlessGiven("derby.locks.deadlockTimeout", "2");
        setUnlessGiven("derby.locks.waitTimeout", "30");
        // A large import must keep its row locks: a table lock would shut every reader out.
        setUnlessGiven("derby.locks.escalationThreshold", String.valueOf(Integer.MAX_VALUE));
        setUnlessGiven("derby.storage.pageCacheSize", String.valueOf(cachedPages()));
        setUnlessGiven("derby.language.statementCacheSize", "500");

        return domain.with("data-source", "org.apache.derby.jdbc.EmbeddedDataSource")
                .with("database", "<property name=\"databaseName\" value=\"" + DataFolder.DATABASE + "\"/>")
                .with("statements", 200);
    }

    /** Creates the database, or recovers it after a crash. */
    @Override
    public synchronized void open() {
        try {
            Path database = folder.path().resolve(DataFolder.DATABASE);
            if (!Files.exists(database)) {
                create(database);
            }
            connect(DataFolder.DATABASE);
            booted = true;
        } catch (SQLException | IOException e) {
            throw new IllegalStateException("Could not open the database", e);
        }
    }

    @Override
    public synchronized void close() {
        if (!booted) {
            return;
        }
        try {
            shutDown("");
        } catch (SQLException e) {
            LOG.log(Level.WARNING, "The database did not close cleanly, and will recover at the next start", e);
        }
    }

    /** Made elsewhere and moved into place, because Derby can neither open nor finish a half-created database. */
    private void create(Path database) throws SQLException, IOException {
        Path draft = folder.instanceRoot().resolve("new-database");
        String name = folder.path().relativize(draft).toString();
        connect(name + ";create=true");
        shutDown(name);
        Files.move(draft, database, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void shutDown(String name) throws SQLException {
        try {
            connect(name + ";shutdown=true");
        } catch (SQLException outcome) {
            // Derby reports success by an exception too.
            if (!CLOSED_CLEANLY.contains(String.valueOf(outcome.getSQLState()))) {
                throw outcome;
            }
        }
    }

    private static void connect(String nameAndAttributes) throws SQLException {
        DriverManager.getConnection("jdbc:derby:" + nameAndAttributes).close();
    }

    /** As many of the largest pages as fit into an eighth of the heap. A backup opens a second cache. */
    private static long cachedPages() {
        long largestPage = 32 * 1024;
        return Math.min(50_000, Runtime.getRuntime().maxMemory() / 8 / largestPage);
    }

    private static void setUnlessGiven(String name, String value) {
        System.getProperties().putIfAbsent(name, value);
    }
}
