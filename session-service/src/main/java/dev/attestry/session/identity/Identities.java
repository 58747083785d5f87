package dev.attestry.session.identity;

import dev.attestry.platform.id.Ids;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

@Singleton
public class Identities {
  private final Sql sql;
  private final Clock clock;

  Identities(Sql sql, Clock clock) {
    this.sql = sql;
    this.clock = clock;
  }

  /** The id of the identity with this reference, made if need be. No reference is a new one. */
  public String idOf(Tenant tenant, @Nullable String externalRef) {
    return sql.first(
            """
            INSERT INTO identity (id, organization_id, livemode, external_ref, created_at)
            VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING RETURNING id
            """,
            row -> row.getString(1),
            Ids.next("idn"),
            tenant.organizationId(),
            tenant.livemode(),
            externalRef,
            clock.instant())
        .or(
            () ->
                sql.first(
                    "SELECT id FROM identity WHERE organization_id = ? AND livemode = ? AND external_ref = ?",
                    row -> row.getString(1),
                    tenant.organizationId(),
                    tenant.livemode(),
                    externalRef))
        .orElseThrow();
  }
}
