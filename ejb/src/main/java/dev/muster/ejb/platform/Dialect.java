package dev.muster.ejb.platform;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** The little in which the two databases' SQL differs. */
public enum Dialect {
    DERBY("CLOB", "BLOB", "", " WITH UR"),
    POSTGRESQL("TEXT", "BYTEA", "COLLATE \"C\"", "");

    final String textType;
    final String bytesType;
    final String exactOrder;
    final String withoutLocks;

    Dialect(String textType, String bytesType, String exactOrder, String withoutLocks) {
        this.exactOrder = exactOrder;
        this.textType = textType;
        this.bytesType = bytesType;
        this.withoutLocks = withoutLocks;
    }

    public static Dialect of(DataSource source) {
        try (Connection connection = source.getConnection()) {
            return connection.getMetaData().getDatabaseProductName().contains("Derby") ? DERBY : POSTGRESQL;
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }
}
