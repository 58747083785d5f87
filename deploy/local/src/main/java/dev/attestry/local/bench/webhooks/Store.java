package dev.attestry.local.bench.webhooks;

import dev.attestry.local.postgres.Database;
import dev.attestry.local.process.LaunchException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.Supplier;

/** webhook-service's database, from outside. */
record Store(Database database) {
  /** Keeps the service from taking events in while they are written, so that they all wait. */
  Serials holdingIntake(Supplier<Serials> write) {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute("LOCK TABLE event IN SHARE MODE");
      Serials events = write.get();
      connection.rollback();
      return events;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  long deliveries() {
    return Long.parseLong(text("SELECT count(*) FROM delivery"));
  }

  /** Waits for the queue to empty. Then each delivery must have exactly its one good attempt. */
  void requireAllLogged(long expected) {
    Arrivals.await(() -> text("SELECT count(*) FROM delivery_queue").equals("0"), "an empty queue");
    String logged = text("SELECT count(*) FROM delivery_attempt WHERE response_status = 204");
    if (Long.parseLong(logged) != expected || deliveries() != expected) {
      throw new LaunchException(
          "Expected %d deliveries, and the log has %d with %s good attempts."
              .formatted(expected, deliveries(), logged));
    }
  }

  /** Does now the housekeeping that a log of this size would have had over weeks. */
  void settle() {
    execute("VACUUM ANALYZE", "CHECKPOINT");
  }

  String text(String query) {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      rows.next();
      return rows.getString(1);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Runs them in order, on one connection. */
  void execute(String... statements) {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement()) {
      for (String each : statements) {
        statement.execute(each);
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private static LaunchException failure(SQLException e) {
    return new LaunchException("The benchmark's query failed: " + e.getMessage(), e);
  }
}
