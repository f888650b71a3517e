package dev.muster.launcher.bench;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;

/** How fast bare JDBC writes indexed rows to Derby on this machine. */
final class Floor {
    private static final int ROWS = 100_000;
    private static final int BATCH = 1000;

    private Floor() {}

    /** The better of two rounds, as the first also warms the JVM up. */
    static double rowsASecond(Path folder) throws SQLException {
        System.setProperty("derby.system.home", folder.toString());
        try (Connection connection = DriverManager.getConnection("jdbc:derby:floor;create=true")) {
            connection.setAutoCommit(false);
            return Math.max(round(connection, "first_round"), round(connection, "second_round"));
        }
    }

    private static double round(Connection connection, String table) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE " + table
                    + " (id BIGINT PRIMARY KEY, employee VARCHAR(40), name VARCHAR(200), amount DECIMAL(20, 4))");
            statement.execute("CREATE INDEX " + table + "_by_employee ON " + table + " (employee)");
        }
        long began = System.nanoTime();
        try (PreparedStatement insert = connection.prepareStatement("INSERT INTO " + table + " VALUES (?, ?, ?, ?)")) {
            for (int row = 1; row <= ROWS; row++) {
                insert.setLong(1, row);
                insert.setString(2, Company.number(row));
                insert.setString(3, "Person " + row);
                insert.setBigDecimal(4, BigDecimal.valueOf(row, 2));
                insert.addBatch();
                if (row % BATCH == 0) {
                    insert.executeBatch();
                    connection.commit();
                }
            }
        }
        return ROWS / Timings.secondsSince(began);
    }
}
