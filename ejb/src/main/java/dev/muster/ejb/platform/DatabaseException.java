package dev.muster.ejb.platform;

import java.sql.SQLException;

/** A failed statement. The transaction rolls back. */
public final class DatabaseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DatabaseException(SQLException cause) {
        super("SQL state " + cause.getSQLState(), cause);
    }

    public boolean isDuplicateKey() {
        return getCause() instanceof SQLException cause && "23505".equals(cause.getSQLState());
    }
}
