package dev.attestry.kyc;

import dev.attestry.platform.resealing.SealedColumn;
import dev.attestry.platform.resealing.SealedColumns;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** What a rotation of the storage keyset reseals. */
@Singleton
final class KycColumns {
  @Produces
  final SealedColumns sealed =
      SealedColumns.of(
          new SealedColumn("validation", "sealed_metadata", "id || '/metadata'"),
          new SealedColumn("validation", "sealed_verdict", "id || '/verdict'"),
          new SealedColumn("validation", "sealed_webhook_url", "id || '/webhook-url'"),
          new SealedColumn("decision_job", "sealed_order", "session_id"),
          new SealedColumn("step_findings", "sealed_findings", "request_id"),
          new SealedColumn("face_template", "sealed_template", "identity_id"),
          new SealedColumn("validation", "sealed_basis", "id || '/basis'"),
          new SealedColumn("step_findings", "sealed_order", "request_id || '/order'"),
          new SealedColumn("watchlist", "sealed_source", "id"),
          new SealedColumn("watchlist_part", "sealed_entries", "version || '/' || part"),
          new SealedColumn("screening", "sealed_data", "id"),
          new SealedColumn("list_item", "sealed_item", "id"),
          new SealedColumn("registry", "sealed_connector", "id"),
          new SealedColumn("ruleset_version", "sealed_rules", "ruleset_id || '/' || version"),
          new SealedColumn("review_case", "sealed_file", "id"),
          new SealedColumn("judged_transaction", "sealed_record", "id"),
          new SealedColumn("erasure_job", "sealed_erasure", "subject_id"),
          new SealedColumn("ledger", "sealed_ledger", "hash"));
}
