package dev.attestry.webhook.delivery;

import dev.attestry.platform.id.Ids;
import dev.attestry.webhook.endpoint.Subscriber;
import dev.attestry.webhook.result.ResultTokens;

/** An event that is stored, and an endpoint that is to get it. */
public record NewDelivery(String id, String eventId, Subscriber to, boolean withResultToken) {
  public static NewDelivery of(String eventId, String eventType, Subscriber to) {
    return new NewDelivery(
        Ids.next("del"),
        eventId,
        to,
        to.includeResultToken() && ResultTokens.isCompletion(eventType));
  }
}
