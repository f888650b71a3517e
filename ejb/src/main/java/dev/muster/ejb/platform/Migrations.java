package dev.muster.ejb.platform;

import java.util.Map;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** The same migrations serve both databases, through placeholders. */
public final class Migrations {
    private Migrations() {}

    public static FluentConfiguration of(Dialect dialect) {
        return Flyway.configure(Migrations.class.getClassLoader())
                .failOnMissingLocations(true)
                .placeholders(
                        Map.of("text", dialect.textType, "bytes", dialect.bytesType, "exact", dialect.exactOrder));
    }
}
