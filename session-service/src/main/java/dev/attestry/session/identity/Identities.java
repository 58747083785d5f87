package dev.attestry.session.identity;

import dev.attestry.platform.contract.IdentityEvents;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.identity.MergedIdentities;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.SqlPage;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sql.Columns;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One {@code external_ref} is one identity until it is redacted. A merged id still finds one. */
@Singleton
public class Identities {
  private static final int MOST_TAGS = 50;

  private final Sql sql;
  private final MergedIdentities merged;
  private final Clock clock;

  Identities(Sql sql, MergedIdentities merged, Clock clock) {
    this.sql = sql;
    this.merged = merged;
    this.clock = clock;
  }

  /**
   * The identity with this reference, made if need be. No reference is a new one. It is neither
   * redacted nor merged before the transaction ends.
   */
  public Identity withReference(Tenant tenant, @Nullable String externalRef) {
    return sql.first(
            "INSERT INTO identity VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING RETURNING *",
            Identities::read,
            Ids.next("idn"),
            tenant,
            externalRef,
            clock.instant())
        .or(
            () ->
                sql.first(
                    "SELECT * FROM identity WHERE organization_id = ? AND livemode = ? AND external_ref = ? FOR KEY SHARE",
                    Identities::read,
                    tenant,
                    externalRef))
        // It was redacted between the two statements.
        .orElseGet(() -> withReference(tenant, externalRef));
  }

  /** The same for one that exists: a 404, or a 409 if it has been redacted. */
  public Identity hold(Tenant tenant, String id) {
    Identity identity = one(tenant, id, " FOR KEY SHARE");
    identity.requireUnredacted();
    return identity;
  }

  /** Keeps out new sessions too. */
  public Identity lock(Tenant tenant, String id) {
    return one(tenant, id, " FOR UPDATE");
  }

  public Identity get(Tenant tenant, String id) {
    return one(tenant, id, "");
  }

  Page<Identity> page(SqlPage page) {
    return page.read(sql, "identity", Identities::read);
  }

  Identity retag(Tenant tenant, String id, Consumer<Set<String>> change) {
    Identity identity = one(tenant, id, " FOR NO KEY UPDATE");
    identity.requireUnredacted();
    Set<String> tags = new TreeSet<>(identity.tags());
    change.accept(tags);
    if (tags.size() > Math.max(MOST_TAGS, identity.tags().size())) {
      throw Problem.conflict(
          "too_many_tags", "An identity has at most %d tags.".formatted(MOST_TAGS));
    }
    sql.update("UPDATE identity SET tags = ? WHERE id = ?", tags, identity.id());
    return get(tenant, identity.id());
  }

  /** Both must be locked or held. The former's session, consent and tags go to the other. */
  public void merge(Tenant tenant, IdentityEvents.Merged merge) {
    String former = merge.mergedIdentityId();
    sql.update(
        "UPDATE session SET identity_id = ? WHERE id = ?", merge.identityId(), merge.sessionId());
    sql.update(
        "UPDATE consent SET identity_id = ? WHERE identity_id = ?", merge.identityId(), former);
    sql.update(
        """
        WITH former AS (DELETE FROM identity WHERE id = ? RETURNING tags)
        UPDATE identity i SET tags = ARRAY(SELECT DISTINCT unnest(i.tags || former.tags) ORDER BY 1)
        FROM former WHERE i.id = ? AND former.tags <> '{}'
        """,
        former,
        merge.identityId());
    merged.add(tenant, merge);
  }

  /** It must be locked. Its reference is then free for a new identity. */
  public void redact(String id) {
    sql.update(
        "UPDATE identity SET external_ref = NULL, tags = '{}', redacted_at = ? WHERE id = ?",
        clock.instant(),
        id);
    sql.update("DELETE FROM consent WHERE identity_id = ?", id);
  }

  private Identity one(Tenant tenant, String id, String lock) {
    Function<String, Optional<Identity>> find =
        which ->
            sql.first(
                "SELECT * FROM identity WHERE organization_id = ? AND livemode = ? AND id = ?"
                    + lock,
                Identities::read,
                tenant,
                which);
    return find.apply(id)
        .or(() -> find.apply(merged.resolve(tenant, id)))
        .orElseThrow(() -> Problem.notFound("identity", id));
  }

  private static Identity read(ResultSet row) throws SQLException {
    return new Identity(
        row.getString("id"),
        row.getString("external_ref"),
        row.getBoolean("livemode"),
        Columns.texts(row, "tags"),
        Columns.time(row, "created_at"),
        Columns.timeOrNull(row, "redacted_at"));
  }
}
