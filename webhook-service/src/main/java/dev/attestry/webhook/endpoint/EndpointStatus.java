package dev.attestry.webhook.endpoint;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "WebhookEndpointStatus")
public enum EndpointStatus {
  ACTIVE,
  /** Deliveries are queued, and wait until it is active again. */
  PAUSED,
  /** Gets no new deliveries. Those already queued wait until it is active again. */
  DISABLED
}
