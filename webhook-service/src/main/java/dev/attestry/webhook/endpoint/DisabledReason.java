package dev.attestry.webhook.endpoint;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "WebhookEndpointDisabledReason")
public enum DisabledReason {
  /** The receiver answered 410. */
  GONE,
  /** Every attempt has failed for days. */
  FAILING,
  /** The partner switched it off. */
  REQUESTED
}
