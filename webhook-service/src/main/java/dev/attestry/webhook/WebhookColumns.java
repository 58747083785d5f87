package dev.attestry.webhook;

import dev.attestry.platform.resealing.SealedColumn;
import dev.attestry.platform.resealing.SealedColumns;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** What a rotation of the storage keyset reseals. */
@Singleton
final class WebhookColumns {
  @Produces
  final SealedColumns sealed =
      SealedColumns.of(
          new SealedColumn("endpoint", "sealed_target", "id"),
          new SealedColumn("event", "sealed_body", "id"),
          new SealedColumn("event", "sealed_personal_data", "id"),
          new SealedColumn("event", "sealed_result_token", "id"),
          new SealedColumn("delivery_attempt", "sealed_response", "delivery_id"),
          new SealedColumn("audit_record", "sealed_ip", "id"),
          new SealedColumn("audit_record", "sealed_arguments", "id || '/arguments'"),
          new SealedColumn(
              "organization_secret",
              "sealed_secrets",
              "organization_id || CASE WHEN livemode THEN '/live' ELSE '/test' END || '/webhook-secret'"));
}
