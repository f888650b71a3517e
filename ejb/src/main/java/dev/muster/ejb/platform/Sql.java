package dev.muster.ejb.platform;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * JDBC for the tables that hold a row a person or more, where entities would cost too much. It joins the caller's
 * transaction, on the same connection as the entity manager.
 */
@ApplicationScoped
public class Sql {
    private static final int BATCH = 1000;

    @FunctionalInterface
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    public interface RowVisitor {
        void visit(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    public interface RowWriter<T> {
        void write(PreparedStatement row, T item) throws SQLException;
    }

    @Resource(lookup = "jdbc/muster")
    private DataSource source;

    private Dialect dialect;

    @PostConstruct
    void recogniseDatabase() {
        dialect = Dialect.of(source);
    }

    /**
     * Keeps a query from waiting for Derby's row locks, at the price of seeing uncommitted rows there. For rows that
     * never change once something committed points at them, and for hints that are checked again.
     */
    public String withoutLocks(String query) {
        return query + dialect.withoutLocks;
    }

    public <T> List<T> list(String query, RowReader<T> reader, Object... parameters) {
        List<T> found = new ArrayList<>();
        each(query, row -> found.add(reader.read(row)), parameters);
        return found;
    }

    public <T> Optional<T> first(String query, RowReader<T> reader, Object... parameters) {
        return list(query, reader, parameters).stream().findFirst();
    }

    /** The single number that a query gives; 0 for NULL or no row. */
    public long number(String query, Object... parameters) {
        return first(query, row -> row.getLong(1), parameters).orElse(0L);
    }

    public void each(String query, RowVisitor visitor, Object... parameters) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, parameters);
            visit(statement, visitor);
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    /** Runs one query for each key, which is its last parameter. */
    public void eachOf(String query, Collection<String> keys, RowVisitor visitor, Object... parameters) {
        if (keys.isEmpty()) {
            return;
        }
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(query)) {
            bind(statement, parameters);
            for (String key : keys) {
                statement.setString(parameters.length + 1, key);
                visit(statement, visitor);
            }
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }
    /** Gives the number of rows changed. */
    public int update(String command, Object... parameters) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(command)) {
            bind(statement, parameters);
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    /** Gives the number of rows changed. */
    public <T> long batch(String command, Iterable<T> items, RowWriter<T> writer) {
        try (Connection connection = source.getConnection();
                PreparedStatement statement = connection.prepareStatement(command)) {
            int added = 0;
            long changed = 0;
            for (T item : items) {
                writer.write(statement, item);
                statement.addBatch();
                if (++added % BATCH == 0) {
                    changed += IntStream.of(statement.executeBatch()).sum();
                }
            }
            return changed + IntStream.of(statement.executeBatch()).sum();
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    /** Text in lower case for a LIKE pattern with {@code ESCAPE '!'}. */
    public static String literally(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replace('\0', ' ').replaceAll("[!%_]", "!$0");
    }

    /** Without the zeros that the database adds to fill a column's four decimals. */
    public static @Nullable BigDecimal unpadded(@Nullable BigDecimal stored) {
        return stored == null
                ? null
                : stored.setScale(Math.max(0, stored.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }

    public static LocalDate date(ResultSet row, int column) throws SQLException {
        return row.getDate(column).toLocalDate();
    }

    private static void visit(PreparedStatement statement, RowVisitor visitor) throws SQLException {
        try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
                visitor.visit(rows);
            }
        }
    }

    private static void bind(PreparedStatement statement, Object... parameters) throws SQLException {
        for (int i = 0; i < parameters.length; i++) {
            Object value = parameters[i];
            if (value instanceof LocalDate day) {
                statement.setDate(i + 1, java.sql.Date.valueOf(day));
            } else if (value instanceof Instant moment) {
                statement.setLong(i + 1, Moments.toMicros(moment));
            } else if (value instanceof Enum<?> constant) {
                statement.setString(i + 1, constant.name());
            } else {
                statement.setObject(i + 1, value);
            }
        }
    }
}
