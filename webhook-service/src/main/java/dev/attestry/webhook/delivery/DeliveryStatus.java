package dev.attestry.webhook.delivery;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "WebhookDeliveryStatus")
public enum DeliveryStatus {
  PENDING,
  SUCCEEDED,
  /** No retry is left, or the receiver answered 410. */
  FAILED,
  /** Its endpoint was deleted first. */
  CANCELLED
}
