package dev.attestry.webhook.delivery;

import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.Sql;
import dev.attestry.webhook.endpoint.Target;
import dev.attestry.webhook.settings.WebhookSettings;
import dev.attestry.webhook.signing.SignatureScheme;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Hands out due deliveries under a lease. Any number of replicas may claim at once. */
@Singleton
final class DeliveryQueue {
  static final int BATCH = 256;

  /** Time to record the result after the longest possible exchange. */
  private static final Duration LEASE_MARGIN = Duration.ofSeconds(15);

  /**
   * Steps through the index from one waiting endpoint to the next and takes from each only what it
   * has room for, so a backlog at one costs the others nothing. Those with the fewest requests open
   * go first.
   */
  private static final String CLAIM =
      """
      WITH RECURSIVE waiting (endpoint_id) AS (
        SELECT min(endpoint_id) FROM delivery_queue
        UNION ALL
        SELECT (SELECT min(endpoint_id) FROM delivery_queue WHERE endpoint_id > w.endpoint_id)
        FROM waiting w WHERE w.endpoint_id IS NOT NULL
      ), chosen AS (
        SELECT due.delivery_id
        FROM waiting w
        LEFT JOIN unnest(?, ?) AS busy (endpoint_id, requests) USING (endpoint_id)
        CROSS JOIN LATERAL (
          SELECT delivery_id, due_at FROM delivery_queue
          WHERE endpoint_id = w.endpoint_id AND due_at <= ?
          ORDER BY due_at, delivery_id
          LIMIT greatest(0, ? - coalesce(busy.requests, 0))
          FOR UPDATE SKIP LOCKED) due
        WHERE (SELECT status FROM endpoint WHERE id = w.endpoint_id) = 'ACTIVE'
        ORDER BY coalesce(busy.requests, 0)
                   + row_number() OVER (PARTITION BY w.endpoint_id ORDER BY due.due_at),
                 due.due_at
        LIMIT ?
      ), leased AS (
        UPDATE delivery_queue SET due_at = ?, lease = lease + 1
        WHERE delivery_id = ANY (ARRAY(SELECT delivery_id FROM chosen))
        RETURNING delivery_id, lease, attempts
      )
      SELECT d.id, l.lease, l.attempts, d.endpoint_id, p.signature_scheme, p.sealed_target,
             d.event_id,
             coalesce(CASE WHEN d.with_personal_data THEN e.sealed_personal_body END, e.sealed_body)
               AS sealed_body
      FROM leased l
      JOIN delivery d ON d.id = l.delivery_id
      JOIN endpoint p ON p.id = d.endpoint_id
      JOIN event e ON e.id = d.event_id
      ORDER BY d.id
      """;

  private final Sql sql;
  private final Sealer sealer;
  private final Duration lease;

  DeliveryQueue(Sql sql, Sealer sealer, WebhookSettings settings) {
    this.sql = sql;
    this.sealer = sealer;
    lease = settings.timeout().plus(LEASE_MARGIN);
  }

  List<Claim> claim(Instant now, InFlight inFlight) {
    Map<String, Long> busy = inFlight.countByEndpoint();
    return sql.list(
        CLAIM,
        this::read,
        busy.keySet().toArray(String[]::new),
        busy.values().toArray(Long[]::new),
        now,
        inFlight.limitPerEndpoint(),
        BATCH,
        now.plus(lease));
  }

  /** When the next retry falls due, or the next lease runs out. */
  Optional<Instant> nextDueAfter(Instant time) {
    return sql.first(
        "SELECT due_at FROM delivery_queue WHERE due_at > ? ORDER BY due_at LIMIT 1",
        row -> row.getTimestamp(1).toInstant(),
        time);
  }

  /** Gives claims back unused, so that nobody has to wait for their leases to run out. */
  void release(List<Claim> claims, Instant now) {
    sql.update(
        """
        UPDATE delivery_queue q SET due_at = ?, lease = q.lease + 1
        FROM unnest(?, ?) AS c (delivery_id, lease)
        WHERE q.delivery_id = c.delivery_id AND q.lease = c.lease
        """,
        now,
        claims.stream().map(Claim::deliveryId).toArray(String[]::new),
        claims.stream().map(Claim::lease).toArray(Integer[]::new));
  }

  private Claim read(ResultSet row) throws SQLException {
    String endpointId = row.getString("endpoint_id");
    String eventId = row.getString("event_id");
    byte[] target = row.getBytes("sealed_target");
    byte[] body = row.getBytes("sealed_body");
    return new Claim(
        row.getString("id"),
        row.getInt("lease"),
        row.getInt("attempts") + 1,
        endpointId,
        SignatureScheme.valueOf(row.getString("signature_scheme")),
        () -> Target.open(sealer, endpointId, target),
        eventId,
        () -> sealer.open(eventId, body));
  }
}
