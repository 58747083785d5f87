package dev.attestry.webhook.endpoint;

import org.jspecify.annotations.Nullable;

/**
 * An endpoint that wants a certain event.
 *
 * @param rateLimit requests a second; null is no limit
 */
public record Subscriber(
    String endpointId,
    boolean includePersonalData,
    boolean includeResultToken,
    boolean ordered,
    @Nullable Integer rateLimit) {
  static Subscriber of(Endpoint endpoint) {
    return new Subscriber(
        endpoint.id,
        endpoint.includePersonalData,
        endpoint.includeResultToken,
        endpoint.ordered,
        endpoint.rateLimit);
  }
}
