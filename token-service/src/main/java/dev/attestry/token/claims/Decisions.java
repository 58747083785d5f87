package dev.attestry.token.claims;

import static java.util.Objects.requireNonNullElse;

import dev.attestry.platform.contract.ValidationData;
import dev.attestry.platform.event.Event;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each session's latest decision. An older one, replayed, changes nothing. */
@Singleton
final class Decisions {
  private final Sql sql;
  private final Sealer sealer;

  Decisions(Sql sql, Sealer sealer) {
    this.sql = sql;
    this.sealer = sealer;
  }

  void approve(Event event, ValidationData validation) {
    store(event, validation, VerifiedClaims.of(validation, decidedAt(event, validation)));
  }

  /** Wipes whatever an approval of the same session had recorded. */
  void reject(Event event, ValidationData validation) {
    store(event, validation, null);
  }

  /** One approval as a whole, with a document if any has: two documents are never mixed. */
  Optional<VerifiedClaims> newestApproval(Tenant tenant, String identityId) {
    return sql.first(
        """
        SELECT session_id, sealed_claims FROM decision
        WHERE organization_id = ? AND livemode = ? AND identity_id = ? AND sealed_claims IS NOT NULL
        ORDER BY has_document DESC, decided_at DESC, session_id DESC LIMIT 1
        """,
        row ->
            sealer.openJson(
                place(identityId, row.getString(1)), row.getBytes(2), VerifiedClaims.class),
        tenant.organizationId(),
        tenant.livemode(),
        identityId);
  }

  void erase(Tenant tenant, String sessionId) {
    sql.update(
        "DELETE FROM decision WHERE organization_id = ? AND livemode = ? AND session_id = ?",
        tenant,
        sessionId);
  }

  private void store(Event event, ValidationData validation, @Nullable VerifiedClaims claims) {
    sql.update(
        """
        INSERT INTO decision AS d
          (organization_id, livemode, session_id, identity_id, sequence, decided_at, sealed_claims, has_document)
        SELECT ?, ?, ?, ?, ?, ?, ?::bytea, ? WHERE NOT EXISTS (SELECT FROM erased WHERE subject = ?)
        ON CONFLICT (organization_id, livemode, session_id) DO UPDATE
        SET identity_id = excluded.identity_id, sequence = excluded.sequence,
            decided_at = excluded.decided_at, sealed_claims = excluded.sealed_claims,
            has_document = excluded.has_document
        WHERE d.sequence <= excluded.sequence
        """,
        event.tenant().organizationId(),
        event.tenant().livemode(),
        validation.sessionId(),
        validation.identityId(),
        event.sequence(),
        decidedAt(event, validation),
        claims == null
            ? null
            : sealer.sealJson(place(validation.identityId(), validation.sessionId()), claims),
        claims != null && claims.hasDocument(),
        validation.sessionId());
  }

  private static Instant decidedAt(Event event, ValidationData validation) {
    return requireNonNullElse(validation.decidedAt(), event.time());
  }

  private static String place(String identityId, String sessionId) {
    return identityId + "/" + sessionId;
  }
}
