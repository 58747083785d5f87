package dev.attestry.webhook.delivery;

import dev.attestry.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Reads the gates of active endpoints that have something queued, and keeps their pace. */
@Singleton
final class Gates {
  private static final String OF_ASKED =
      """
      SELECT p.id, q.due_at, p.ordered, p.rate_limit, c.probe_at, %s AS pool,
             coalesce(r.next_send_at, 'epoch') AS next_send_at
      FROM asked
      JOIN endpoint p ON p.id = asked.id AND p.status = 'ACTIVE'
      CROSS JOIN LATERAL (
        SELECT due_at FROM delivery_queue WHERE endpoint_id = p.id AND NOT blocked
        ORDER BY due_at LIMIT 1) q
      LEFT JOIN endpoint_pace r ON r.endpoint_id = p.id
      LEFT JOIN endpoint_circuit c ON c.endpoint_id = p.id
      """
          .formatted(InFlight.POOL);

  private static final String NAMED = "WITH asked (id) AS (SELECT unnest(?))\n" + OF_ASKED;

  /** Steps through the queue's index from one endpoint to the next, so idle ones cost nothing. */
  private static final String WAITING =
      """
      WITH RECURSIVE asked (id) AS (
        SELECT min(endpoint_id) FROM delivery_queue
        UNION ALL
        SELECT (SELECT min(endpoint_id) FROM delivery_queue WHERE endpoint_id > a.id)
        FROM asked a WHERE a.id IS NOT NULL)
      """
          + OF_ASKED
          + "WHERE greatest(q.due_at, c.probe_at) <= ? OR q.due_at = ?";

  private final Sql sql;

  Gates(Sql sql) {
    this.sql = sql;
  }

  List<Gate> of(Collection<String> endpointIds) {
    return sql.list(NAMED, Gates::read, (Object) endpointIds.toArray(String[]::new));
  }

  List<Gate> openingBy(Instant time) {
    return sql.list(WAITING, Gates::read, time, DeliveryQueue.FRONT);
  }

  /** Call while holding the endpoints' locks. */
  void keep(Map<String, Instant> nextSendAt) {
    if (nextSendAt.isEmpty()) {
      return;
    }
    sql.update(
        """
        INSERT INTO endpoint_pace (endpoint_id, organization_id, livemode, next_send_at)
        SELECT p.id, p.organization_id, p.livemode, kept.at::timestamptz
        FROM unnest(?, ?) AS kept (id, at) JOIN endpoint p ON p.id = kept.id
        ON CONFLICT (endpoint_id) DO UPDATE SET next_send_at = excluded.next_send_at
        """,
        nextSendAt.keySet().toArray(String[]::new),
        nextSendAt.values().stream().map(Instant::toString).toArray(String[]::new));
  }

  private static Gate read(ResultSet row) throws SQLException {
    Integer rate = row.getObject("rate_limit", Integer.class);
    Timestamp probeAt = row.getTimestamp("probe_at");
    return new Gate(
        row.getString("id"),
        row.getString("pool"),
        row.getTimestamp("due_at").toInstant(),
        row.getBoolean("ordered"),
        rate == null ? null : new Pace(rate, row.getTimestamp("next_send_at").toInstant()),
        probeAt == null ? null : probeAt.toInstant());
  }
}
