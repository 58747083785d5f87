package dev.attestry.webhook.history;

import dev.attestry.platform.id.Ids;
import dev.attestry.platform.json.Json;
import dev.attestry.webhook.delivery.DeliveryStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Narrows a list of deliveries. Null filters nothing. */
record DeliveryFilter(
    @Nullable String endpointId,
    @Nullable DeliveryStatus status,
    @Nullable String eventType,
    @Nullable String eventId,
    @Nullable String sessionId,
    @Nullable Instant since,
    @Nullable Instant until) {
  /** An id is made just before its row, so a time bounds the ids, which are what is indexed. */
  private static final Duration ID_MARGIN = Duration.ofMinutes(1);

  /** Conditions in SQL, each with its one argument. */
  Map<String, Object> conditions() {
    Map<String, Object> conditions = new LinkedHashMap<>();
    Optional.ofNullable(endpointId).ifPresent(value -> conditions.put("endpoint_id = ?", value));
    Optional.ofNullable(eventType).ifPresent(value -> conditions.put("event_type = ?", value));
    Optional.ofNullable(eventId).ifPresent(value -> conditions.put("event_id = ?", value));
    if (sessionId != null) {
      conditions.put(
          "event_id = ANY (ARRAY(SELECT id FROM event WHERE session_id = ?))", sessionId);
    }
    if (status != null) {
      conditions.put(indexed(status) + "status = ?", Json.name(status));
    }
    if (since != null) {
      conditions.put("created_at >= ?", since);
      conditions.put("id >= ?", Ids.earliest("del", since.minus(ID_MARGIN)));
    }
    if (until != null) {
      conditions.put("created_at < ?", until);
      conditions.put("id <= ?", Ids.earliest("del", until.plus(ID_MARGIN)));
    }
    return conditions;
  }

  /** Finds the few rows of a rare status without reading the many that succeeded. */
  private static String indexed(DeliveryStatus status) {
    return switch (status) {
      case FAILED -> "failed AND ";
      case PENDING -> "id IN (SELECT delivery_id FROM delivery_queue) AND ";
      case SUCCEEDED, CANCELLED -> "";
    };
  }
}
