package dev.attestry.platform.sql;

import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Set;
import javax.transaction.xa.XAException;

/** An unchecked {@link SQLException}. */
public final class SqlFailure extends RuntimeException {
  private static final Set<String> CLASSES_OF_BAD_DATA = Set.of("22", "23", "54");

  SqlFailure(SQLException cause) {
    super(cause);
  }

  /**
   * Whether the same work may succeed later: the database, not the data, was at fault. Only data
   * exceptions, broken constraints and exceeded limits (SQLSTATE 22, 23, 54) count as the data's.
   */
  public static boolean isPassing(Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql) {
        String state = sql.getSQLState();
        return state == null || CLASSES_OF_BAD_DATA.stream().noneMatch(state::startsWith);
      }
      boolean timedOut = cause instanceof RollbackException && cause.getCause() == null;
      if (timedOut || cause instanceof XAException) {
        return true;
      }
    }
    return false;
  }
}
