package dev.attestry.webhook.circuit;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "WebhookCircuitState")
public enum CircuitState {
  CLOSED,
  /** Deliveries wait, and one at a time is sent as a probe. */
  OPEN
}
