package dev.attestry.session.session;

import dev.attestry.platform.contract.Contact;
import dev.attestry.platform.contract.IdentityEvents;
import dev.attestry.platform.sealing.KeyedHash;
import dev.attestry.platform.sql.Sql;
import dev.attestry.session.identity.Consents;
import dev.attestry.session.identity.Identities;
import dev.attestry.session.identity.Identity;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Optional;

/**
 * Finds the identity of a person who proves an address that they have proved before. Only a new
 * identity merges: one with no {@code external_ref} and no other session.
 */
@Singleton
public final class Returns {
  /**
   * The link to a session of an existing identity may have reached somebody else, so an address
   * proved there leads to that identity only once the session is approved.
   */
  private static final String OWNER =
      """
      SELECT identity_id FROM proved_address JOIN session ON session.id = session_id
      WHERE hash = ? AND (founding OR status = 'APPROVED') ORDER BY proved_at LIMIT 1
      """;

  private final Sql sql;
  private final KeyedHash hashes;
  private final Identities identities;
  private final Consents consents;
  private final Lifecycle lifecycle;

  Returns(
      Sql sql, KeyedHash hashes, Identities identities, Consents consents, Lifecycle lifecycle) {
    this.sql = sql;
    this.hashes = hashes;
    this.identities = identities;
    this.consents = consents;
    this.lifecycle = lifecycle;
  }

  /** The session is locked, and may belong to another identity afterwards. */
  public void proved(Session session, Contact contact) {
    String hash =
        hashes.of(session.tenant, "proved-address", contact.address().toLowerCase(Locale.ROOT));
    // Or two first proofs at once would each found an identity.
    sql.update("SELECT pg_advisory_xact_lock(hashtextextended(?, 0))", hash);
    boolean isNew = isNew(session);
    Optional<String> owner =
        sql.first(OWNER, row -> row.getString(1), hash)
            .filter(id -> isNew && !id.equals(session.identityId));
    owner.ifPresent(id -> merge(session, identities.hold(session.tenant, id)));
    sql.update(
        "INSERT INTO proved_address VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
        hash,
        session.id,
        isNew && owner.isEmpty());
  }

  /** After a submission, other services have checks and cases under the identity's id. */
  private boolean isNew(Session session) {
    return session.progress.submissions() == 0
        && identities.lock(session.tenant, session.identityId).externalRef() == null
        && sql.first(
                "SELECT FROM session WHERE identity_id = ? AND id <> ? LIMIT 1",
                row -> true,
                session.identityId,
                session.id)
            .isEmpty();
  }

  private void merge(Session session, Identity earlier) {
    var merge =
        new IdentityEvents.Merged(
            session.id, earlier.id(), session.identityId, earlier.externalRef());
    boolean consented = consents.current(session.identityId).isPresent();
    identities.merge(session.tenant, merge);
    // What it proved on its way here was not proved for the earlier identity.
    sql.update("UPDATE proved_address SET founding = false WHERE session_id = ?", session.id);
    lifecycle.merged(session, merge);
    if (consented) {
      consents.announce(session.tenant, earlier.id());
    }
  }
}
