package dev.attestry.webhook.delivery;

import dev.attestry.platform.sql.Sql;
import jakarta.inject.Singleton;
import java.util.Collection;

/**
 * Makes replicas take turns at an endpoint's order, pace and circuit. Deliveries to a healthy
 * endpoint with neither option never need it.
 */
@Singleton
final class EndpointLocks {
  private final Sql sql;

  EndpointLocks(Sql sql) {
    this.sql = sql;
  }

  /** Until the transaction ends. Call it once, and before locking rows of the queue. */
  void take(Collection<String> endpointIds) {
    // Sorted, so that two transactions never wait for each other.
    sql.update(
        "SELECT pg_advisory_xact_lock(hashtextextended(id, 0)) FROM unnest(?) AS id",
        (Object) endpointIds.stream().distinct().sorted().toArray(String[]::new));
  }
}
