package dev.muster.ejb.backup;

import dev.muster.common.access.Roles;
import dev.muster.common.audit.AuditAction;
import dev.muster.common.problem.Refusal;
import dev.muster.common.settings.Restored;
import dev.muster.ejb.audit.AuditEvent;
import dev.muster.ejb.audit.AuditTrail;
import dev.muster.ejb.platform.Caller;
import dev.muster.ejb.platform.DatabaseException;
import dev.muster.ejb.platform.Dialect;
import dev.muster.ejb.platform.Disk;
import dev.muster.ejb.platform.Locks;
import dev.muster.ejb.platform.Schema;
import dev.muster.ejb.platform.ScratchFile;
import jakarta.annotation.Resource;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import javax.sql.DataSource;

/**
 * A backup holds every password's hash and everyone's pay, so it takes an administrator who is also an auditor.
 * Neither direction can be part of a caller's transaction, as each needs a connection set up for it alone.
 */
@Stateless
@RolesAllowed(Roles.ADMIN)
@TransactionAttribute(TransactionAttributeType.NEVER)
public class Backups {
    private static final int MAX_MEGABYTES = 50_000;

    /** What setting a server up for a restore leaves behind. Anything else in the audit trail is somebody's work. */
    private static final String NO_WORK = "'SIGN_IN_FAILED', 'PASSWORD_CHANGED', 'TOKEN_CREATED', 'EXPORTED'";

    @Resource(lookup = "jdbc/muster")
    private DataSource source;

    @Inject
    private Schema schema;

    @Inject
    private AuditTrail audit;

    @Inject
    private Caller caller;

    @Inject
    private Clock clock;

    /** The data as of one moment, while work goes on. */
    public void write(OutputStream out) {
        requireAuditor();
        Disk.requireSpace();
        audit.recordExport("backup");
        try (Connection live = source.getConnection()) {
            if (Dialect.of(source) == Dialect.DERBY) {
                try (var copy = ScratchDatabase.copyOf(live);
                        Connection still = copy.connect()) {
                    ArchiveWriter.write(still, schemaVersion(), clock.instant(), out);
                }
            } else {
                inOneTransaction(live, statement -> {
                    statement.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
                    ArchiveWriter.write(live, schemaVersion(), clock.instant(), out);
                });
            }
        } catch (SQLException e) {
            throw new DatabaseException(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * All of it or nothing.
     *
     * @param overwrite whether it may replace data that is there
     */
    public Restored restore(InputStream content, boolean overwrite) {
        requireAuditor();
        try (ScratchFile given = ScratchFile.create();
                ScratchFile migrated = ScratchFile.create()) {
            given.fill(content, MAX_MEGABYTES);
            Archive archive = Archive.checked(given.path());
            Manifest manifest = archive.manifest();
            if (manifest.schema() > schemaVersion()) {
                throw Refusal.invalid("file", "backup.newer");
            }
            replaceWith(
                    manifest.schema() == schemaVersion()
                            ? archive
                            : archive.migratedTo(schemaVersion(), migrated.path()),
                    overwrite);
            audit.recordAtOnce(caller.name(), AuditEvent.of(AuditAction.BACKUP_RESTORED, manifest.madeAt()));
            return new Restored(
                    manifest.madeAt(),
                    manifest.tables().stream().mapToLong(Manifest.Content::rows).sum());
        } catch (SQLException e) {
            throw new DatabaseException(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void replaceWith(Archive archive, boolean overwrite) throws SQLException, IOException {
        try (Connection live = source.getConnection()) {
            inOneTransaction(live, statement -> {
                for (Locks.Name lock : Locks.Name.values()) {
                    statement.execute("UPDATE named_lock SET taken = taken WHERE name = '" + lock + "'");
                }
                if (!overwrite
                        && number(statement, "SELECT COUNT(*) FROM audit_entry WHERE action NOT IN (" + NO_WORK + ")")
                                > 0) {
                    throw Refusal.conflict("backup.notEmpty");
                }
                if (number(statement, "SELECT COUNT(*) FROM job WHERE status IN ('QUEUED', 'RUNNING')") > 0) {
                    throw Refusal.conflict("backup.jobRunning");
                }
                long edition = number(statement, "SELECT edition FROM register_head");
                archive.replace(live);
                // Every node then drops the history that it holds.
                statement.execute("UPDATE register_head SET edition = " + (edition + 1));
            });
        }
    }

    private interface Work {
        void doWith(Statement statement) throws SQLException, IOException;
    }

    private static void inOneTransaction(Connection connection, Work work) throws SQLException, IOException {
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            work.doWith(statement);
            connection.commit();
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }

    private static long number(Statement statement, String query) throws SQLException {
        try (ResultSet found = statement.executeQuery(query)) {
            return found.next() ? found.getLong(1) : 0;
        }
    }

    private int schemaVersion() {
        return Integer.parseInt(schema.version());
    }

    private void requireAuditor() {
        if (!caller.hasAny(Roles.AUDITOR)) {
            throw Refusal.forbidden("backup.roles");
        }
    }
}
