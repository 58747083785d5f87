package dev.attestry.platform.identity;

import dev.attestry.platform.contract.IdentityEvents;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets the former id of a merged identity stand for the one that it became. */
@Singleton
public final class MergedIdentities {
  private final Sql sql;

  MergedIdentities(Sql sql) {
    this.sql = sql;
  }

  public void add(Tenant tenant, IdentityEvents.Merged merge) {
    sql.update(
        "INSERT INTO merged_identity VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
        merge.mergedIdentityId(),
        tenant,
        merge.identityId());
  }

  /** One step is enough, since an identity that another has merged into never merges itself. */
  public String resolve(Tenant tenant, String id) {
    return sql.first(
            "SELECT identity_id FROM merged_identity WHERE id = ? AND organization_id = ? AND livemode = ?",
            row -> row.getString(1),
            id,
            tenant)
        .orElse(id);
  }

  /** For a list's filter, which may be absent. */
  public @Nullable String resolveFilter(Tenant tenant, @Nullable String id) {
    return id == null ? null : resolve(tenant, id);
  }

  public List<String> formerIds(String identityId) {
    return sql.list(
        "SELECT id FROM merged_identity WHERE identity_id = ? ORDER BY id",
        row -> row.getString(1),
        identityId);
  }
}
