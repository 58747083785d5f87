package dev.attestry.token;

import dev.attestry.platform.resealing.SealedColumn;
import dev.attestry.platform.resealing.SealedColumns;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** What a rotation of the storage keyset reseals. */
@Singleton
final class TokenColumns {
  @Produces
  final SealedColumns sealed =
      SealedColumns.of(
          new SealedColumn("tac_key", "sealed_private_key", "id"),
          new SealedColumn("decision", "sealed_claims", "identity_id || '/' || session_id"),
          new SealedColumn(
              "contact", "sealed_address", "identity_id || '/' || session_id || '/' || channel"));
}
