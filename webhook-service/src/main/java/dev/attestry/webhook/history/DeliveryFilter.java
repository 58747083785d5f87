package dev.attestry.webhook.history;

import dev.attestry.platform.json.Json;
import dev.attestry.webhook.delivery.DeliveryStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Narrows a list of deliveries. Null filters nothing. */
record DeliveryFilter(
    @Nullable String endpointId,
    @Nullable DeliveryStatus status,
    @Nullable String eventType,
    @Nullable String eventId) {
  /** The columns to compare, each with the value that it must have. */
  Map<String, String> columns() {
    Map<String, String> columns = new LinkedHashMap<>();
    Optional.ofNullable(endpointId).ifPresent(value -> columns.put("endpoint_id", value));
    Optional.ofNullable(status).ifPresent(value -> columns.put("status", Json.name(value)));
    Optional.ofNullable(eventType).ifPresent(value -> columns.put("event_type", value));
    Optional.ofNullable(eventId).ifPresent(value -> columns.put("event_id", value));
    return columns;
  }
}
