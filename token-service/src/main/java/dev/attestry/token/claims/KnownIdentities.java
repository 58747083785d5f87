package dev.attestry.token.claims;

import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;

/** Tells an identity with nothing verified from one that does not exist. */
@Singleton
final class KnownIdentities {
  private final Sql sql;

  KnownIdentities(Sql sql) {
    this.sql = sql;
  }

  void add(Tenant tenant, String id) {
    sql.update(
        "INSERT INTO known_identity (organization_id, livemode, id) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
        tenant.organizationId(),
        tenant.livemode(),
        id);
  }

  boolean contains(Tenant tenant, String id) {
    return sql.first(
            "SELECT id FROM known_identity WHERE organization_id = ? AND livemode = ? AND id = ?",
            row -> row.getString(1),
            tenant.organizationId(),
            tenant.livemode(),
            id)
        .isPresent();
  }
}
