package dev.muster.ejb.platform;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/** Brings the database up to date before anything else uses it. Flyway manages its own transactions. */
@Singleton
@Startup
@PermitAll
@TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
public class Schema {
    @Resource(lookup = "jdbc/muster")
    private DataSource source;

    private String version;

    @PostConstruct
    @TransactionAttribute(TransactionAttributeType.NOT_SUPPORTED)
    void migrate() {
        Flyway flyway = Migrations.of(Dialect.of(source)).dataSource(source).load();
        for (MigrationInfo migration : flyway.info().applied()) {
            if (migration.getState() == MigrationState.FUTURE_SUCCESS) {
                String reason = "This database was written by a newer version of Muster, so this one will not open it.";
                Console.refuseToStart(reason);
                throw new IllegalStateException(reason);
            }
        }
        flyway.migrate();
        version = flyway.info().current().getVersion().getVersion();
    }

    public String version() {
        return version;
    }
}
