package dev.attestry.webhook.delivery;

import dev.attestry.platform.sql.Sql;
import dev.attestry.webhook.settings.WebhookSettings;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;

/** Removes old events with their deliveries and attempts. Replicas share the work by row locks. */
@Singleton
final class Retention {
  private static final int BATCH = 500;

  private final Sql sql;
  private final Clock clock;
  private final Duration retention;

  Retention(Sql sql, Clock clock, WebhookSettings settings) {
    this.sql = sql;
    this.clock = clock;
    retention = settings.retention();
  }

  @Scheduled(
      every = "10m",
      delayed = "1m",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void sweep() {
    // Deleting an endpoint leaves its queue to this sweep, so that the request never waits for it.
    inBatches(
        """
        DELETE FROM delivery_queue WHERE delivery_id IN (
          SELECT delivery_id FROM delivery_queue q
          WHERE NOT EXISTS (SELECT FROM endpoint WHERE id = q.endpoint_id)
          LIMIT ? FOR UPDATE SKIP LOCKED)
        """,
        BATCH);
    for (String table : List.of("endpoint_circuit", "endpoint_pace")) {
      inBatches(
          """
          DELETE FROM %1$s WHERE endpoint_id IN (
            SELECT endpoint_id FROM %1$s t
            WHERE NOT EXISTS (SELECT FROM endpoint WHERE id = t.endpoint_id)
            LIMIT ? FOR UPDATE SKIP LOCKED)
          """
              .formatted(table),
          BATCH);
    }
    // An event takes its deliveries with it, so it stays while one of them may yet be sent.
    inBatches(
        """
        DELETE FROM event WHERE id IN (
          SELECT id FROM event e
          WHERE stored_at < ? AND NOT EXISTS (
            SELECT FROM delivery d JOIN delivery_queue q ON q.delivery_id = d.id
            JOIN endpoint p ON p.id = q.endpoint_id
            WHERE d.event_id = e.id AND p.status <> 'DISABLED')
          LIMIT ? FOR UPDATE SKIP LOCKED)
        """,
        clock.instant().minus(retention),
        BATCH);
  }

  private void inBatches(String statement, Object... arguments) {
    int removed;
    do {
      removed = sql.update(statement, arguments);
    } while (removed == BATCH);
  }
}
