package dev.attestry.webhook.endpoint;

/** An endpoint that wants a certain event. */
public record Subscriber(
    String endpointId, boolean includePersonalData, boolean includeResultToken, boolean ordered) {
  static Subscriber of(Endpoint endpoint) {
    return new Subscriber(
        endpoint.id, endpoint.includePersonalData, endpoint.includeResultToken, endpoint.ordered);
  }
}
