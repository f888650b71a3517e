package dev.muster.launcher.server;

import dev.muster.launcher.console.Failure;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Properties;

/** A PostgreSQL database, which several nodes can share. */
record PostgresDatabase(String url, String user, String password) implements Database {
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
            return new PostgresDatabase(url, connection.getMetaData().getUserName(), passwordIn(url));
        } catch (SQLException e) {
            // The driver repeats an address that it cannot read, with any password in it.
            throw Failure.of("database.unreachable", Failure.reason(e).replace(url, "--database"));
        }
    }

    @Override
    public Template configure(Template domain) {
        // The pool wants the user and the password apart from the address.
        String properties =
                property("url", url + (url.contains("?") ? "&" : "?") + "reWriteBatchedInserts=true&tcpKeepAlive=true")
                        + property("user", user)
                        + property("password", password);
        // The driver keeps prepared statements itself.
        return domain.with("data-source", "org.postgresql.ds.PGSimpleDataSource")
                .with("database", properties)
                .with("statements", 0);
    }

    /** The pool insists on one, even for a server that asks for none. */
    private static String passwordIn(String url) throws SQLException {
        return Arrays.stream(DriverManager.getDriver(url).getPropertyInfo(url, new Properties()))
                .filter(part -> part.name.equals("password") && part.value != null)
                .map(part -> part.value)
                .findFirst()
                .orElse("none");
    }

    /** Through a system property, which keeps a password off the disk. */
    private static String property(String name, String value) {
        System.setProperty("muster.database.secret." + name, value);
        return "<property name=\"" + name + "\" value=\"${muster.database.secret." + name + "}\"/>";
    }
}
