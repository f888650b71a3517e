package dev.muster.launcher.server;

import dev.muster.launcher.console.Failure;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A PostgreSQL database, which several nodes can share. */
final class PostgresDatabase implements Database {
    private final String url;

    private PostgresDatabase(String url) {
        this.url = url;
    }

    /**
     * Tries it at once, because the pool would only log a wrong address.
     *
     * @throws Failure if it cannot be used
     */
    static PostgresDatabase at(String url) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw Failure.of("database.url");
        }
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement();
                ResultSet encoding = statement.executeQuery("SHOW server_encoding")) {
            if (encoding.next() && !encoding.getString(1).equals("UTF8")) {
                throw Failure.of("database.encoding", encoding.getString(1));
            }
        } catch (SQLException e) {
            // The driver repeats an address that it cannot read, with any password in it.
            throw Failure.of("database.unreachable", Failure.reason(e).replace(url, "--database"));
        }
        return new PostgresDatabase(url);
    }

    @Override
    public Template configure(Template domain) {
        System.setProperty(
                "muster.database.secret",
                url + (url.contains("?") ? "&" : "?") + "reWriteBatchedInserts=true&tcpKeepAlive=true");
        // The driver keeps prepared statements itself.
        return domain.with("data-source", "org.postgresql.ds.PGSimpleDataSource")
                .with("address-property", "url")
                .with("statements", 0);
    }
}
