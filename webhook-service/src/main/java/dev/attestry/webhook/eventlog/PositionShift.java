package dev.attestry.webhook.eventlog;

import dev.attestry.platform.sql.Sql;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;

/**
 * Keeps positions rising after the database is restored into another PostgreSQL cluster, whose
 * transaction ids start anew. New events would otherwise sort before every poller's cursor.
 */
@Singleton
final class PositionShift {
  private final Sql sql;

  PositionShift(Sql sql) {
    this.sql = sql;
  }

  void beforeConsumersStart(
      @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event) {
    catchUpWithStoredEvents();
  }

  void catchUpWithStoredEvents() {
    sql.update(
        """
        WITH gap AS (
          SELECT max(position) - position_of(pg_snapshot_xmax(pg_current_snapshot())) AS size
          FROM (SELECT position FROM event ORDER BY stored_at DESC LIMIT 10000) newest)
        UPDATE position_shift SET shift = shift + gap.size + 1 FROM gap WHERE gap.size >= 0
        """);
  }
}
