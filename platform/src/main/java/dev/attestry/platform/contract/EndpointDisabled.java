package dev.attestry.platform.contract;

import dev.attestry.platform.event.EventType;
import dev.attestry.platform.topic.Topic;

/** webhook-service gave up on an endpoint. Keyed by endpoint id. */
public record EndpointDisabled(String endpointId, String reason) {
  public static final EventType<EndpointDisabled> TYPE =
      new EventType<>("webhook.endpoint_disabled", Topic.WEBHOOKS, EndpointDisabled.class);
}
