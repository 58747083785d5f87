package dev.attestry.webhook.delivery;

import dev.attestry.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;

/**
 * Keeps order. A lane is one session's events of one family for one endpoint, and all of its
 * deliveries but one are blocked. Call while holding the endpoint's lock.
 */
@Singleton
final class Lanes {
  /** A replayed or retried event takes the turn from a later one, unless that is being sent. */
  private static final String ADVANCE =
      """
      UPDATE delivery_queue SET blocked = NOT blocked
      WHERE delivery_id = ANY (ARRAY(
        SELECT unnest(ARRAY[head.delivery_id, behind.delivery_id])
        FROM unnest(?) AS l (name)
        CROSS JOIN LATERAL (
          SELECT delivery_id, ordinal FROM delivery_queue WHERE lane = l.name AND blocked
          ORDER BY ordinal LIMIT 1) behind
        LEFT JOIN LATERAL (
          SELECT delivery_id, ordinal, leased FROM delivery_queue WHERE lane = l.name AND NOT blocked
          ORDER BY ordinal LIMIT 1) head ON true
        WHERE head.delivery_id IS NULL OR (behind.ordinal < head.ordinal AND NOT head.leased)))
      """;

  private final Sql sql;

  Lanes(Sql sql) {
    this.sql = sql;
  }

  /** Gives each lane's turn to its earliest event. Call after adding to it or ending an attempt. */
  void advance(Collection<String> lanes) {
    if (!lanes.isEmpty()) {
      sql.update(ADVANCE, (Object) lanes.stream().distinct().toArray(String[]::new));
    }
  }

  void advanceAll(String endpointId) {
    advance(
        sql.list(
            "SELECT DISTINCT lane FROM delivery_queue WHERE endpoint_id = ? AND blocked",
            row -> row.getString(1),
            endpointId));
  }
}
