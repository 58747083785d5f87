package dev.attestry.webhook.endpoint;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "WebhookEndpointDisabledReason")
public enum DisabledReason {
  /** The receiver answered 410. */
  GONE,
  /** The partner switched it off. */
  REQUESTED
}
