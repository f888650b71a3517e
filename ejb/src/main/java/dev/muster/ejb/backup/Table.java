package dev.muster.ejb.backup;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table as the database describes it, so that a backup needs no list that a migration could outdate. */
record Table(String name, List<Column> columns, Set<String> parents) {
    /** Its values are text in a backup, spelled alike whichever database they came from. */
    record Column(String name, int type, boolean generated) {
        boolean binary() {
            return type == Types.BLOB || type == Types.BINARY;
        }

        @Nullable
        String read(ResultSet row, int index) throws SQLException {
            if (binary()) {
                byte[] bytes = row.getBytes(index);
                return bytes == null ? null : Base64.getEncoder().encodeToString(bytes);
            }
            String text = type == Types.BOOLEAN || type == Types.BIT
                    ? String.valueOf(row.getBoolean(index))
                    : row.getString(index);
            return row.wasNull() ? null : text;
        }

        void write(PreparedStatement row, int index, @Nullable String text) throws SQLException {
            if (text == null) {
                row.setNull(index, type);
                return;
            }
            switch (type) {
                case Types.BLOB, Types.BINARY ->
                    row.setBytes(index, Base64.getDecoder().decode(text));
                case Types.BOOLEAN, Types.BIT -> row.setBoolean(index, Boolean.parseBoolean(text));
                case Types.INTEGER, Types.BIGINT -> row.setLong(index, Long.parseLong(text));
                case Types.DECIMAL, Types.NUMERIC -> row.setBigDecimal(index, new BigDecimal(text));
                case Types.DATE -> row.setDate(index, java.sql.Date.valueOf(text));
                default -> row.setString(index, text.replace('\0', ' '));
            }
        }
    }

    /** Each after those that it refers to. */
    static List<Table> allOf(Connection connection) throws SQLException {
        List<Table> waiting = new ArrayList<>();
        try (ResultSet found =
                connection.getMetaData().getTables(null, connection.getSchema(), "%", new String[] {"TABLE"})) {
            while (found.next()) {
                waiting.add(describe(connection, found.getString("TABLE_NAME")));
            }
        }
        waiting.removeIf(table -> table.name.equals("flyway_schema_history"));
        waiting.sort(Comparator.comparing(Table::name));
        Map<String, Table> ordered = new LinkedHashMap<>();
        while (!waiting.isEmpty()) {
            Table next = waiting.stream()
                    .filter(table -> ordered.keySet().containsAll(table.parents))
                    .findFirst()
                    .orElseThrow();
            waiting.remove(next);
            ordered.put(next.name, next);
        }
        return List.copyOf(ordered.values());
    }

    String columnNames() {
        return columns.stream().map(Column::name).collect(Collectors.joining(", "));
    }

    /** A binary value can be megabytes long. */
    int rowsAtOnce() {
        return columns.stream().anyMatch(Column::binary) ? 4 : 500;
    }

    private static Table describe(Connection connection, String name) throws SQLException {
        List<Column> columns = new ArrayList<>();
        try (ResultSet found = connection.getMetaData().getColumns(null, connection.getSchema(), name, "%")) {
            while (found.next()) {
                columns.add(new Column(
                        lower(found.getString("COLUMN_NAME")),
                        found.getInt("DATA_TYPE"),
                        found.getString("IS_AUTOINCREMENT").equals("YES")));
            }
        }
        Set<String> parents = new HashSet<>();
        try (ResultSet found = connection.getMetaData().getImportedKeys(null, connection.getSchema(), name)) {
            while (found.next()) {
                parents.add(lower(found.getString("PKTABLE_NAME")));
            }
        }
        return new Table(lower(name), columns, parents);
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
