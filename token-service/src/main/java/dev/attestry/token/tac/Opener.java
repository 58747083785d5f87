package dev.attestry.token.tac;

import dev.attestry.platform.sealing.KeyedHash;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.token.partner.Partner;
import dev.attestry.token.partner.Partners;
import dev.attestry.token.party.Parties;
import dev.attestry.token.party.Party;
import dev.attestry.token.party.PartyKeys;
import dev.attestry.token.wire.Envelope;
import dev.attestry.token.wire.Jose;
import dev.attestry.token.wire.KeySet;
import dev.attestry.token.wire.Refusal;
import dev.attestry.token.wire.Refusal.Reason;
import dev.attestry.token.wire.TacClaims;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** Opens the part of a message that is for a tenant, and accepts it once. */
@Singleton
final class Opener {
  private final Parties parties;
  private final PartyKeys keys;
  private final Partners partners;
  private final KeyedHash hashes;
  private final Sql sql;
  private final Clock clock;

  Opener(
      Parties parties, PartyKeys keys, Partners partners, KeyedHash hashes, Sql sql, Clock clock) {
    this.parties = parties;
    this.keys = keys;
    this.partners = partners;
    this.hashes = hashes;
    this.sql = sql;
    this.clock = clock;
  }

  /** Throws a {@link Refusal} unless all holds but perhaps that it is the first time. */
  TacClaims open(Tenant tenant, String message) {
    Party party = parties.of(tenant);
    Envelope.Part part = Envelope.partFor(message, party.domains());
    Jose token = Jose.decrypt(part.jwe(), keys.decrypting(party));
    TacClaims claims = token.claims();
    // Before any fetch, since the issuer is not yet to be believed.
    Partner issuer =
        partners
            .find(tenant, claims.iss())
            .orElseThrow(
                () ->
                    new Refusal(
                        Reason.ISSUER_NOT_ALLOWED,
                        "The token's issuer is not among your partners."));
    List<KeySet.Key> candidates =
        partners.keys(issuer, set -> set.forSignature(token.keyId(), clock.instant()));
    if (candidates.isEmpty()) {
      throw new Refusal(
          Reason.UNKNOWN_KEY,
          issuer.domain() + " has no current signing key with the token's kid.");
    }
    KeySet.Key signer =
        candidates.stream()
            .filter(key -> token.isSignedBy(key.publicKey()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        Reason.INVALID_SIGNATURE,
                        "The token is not as " + issuer.domain() + " signed it."));
    if (tenant.livemode() && keys.isOfTestMode(signer)) {
      throw new Refusal(Reason.TEST_MODE_KEY, "The token was signed in test mode.");
    }
    claims.check(part.kid(), clock.instant());
    return claims;
  }

  /** False for a replay, on any replica and after any restart. */
  boolean accept(Tenant tenant, TacClaims claims) {
    // Twice the tolerance, for a replica whose clock is ahead of another's.
    Instant until = Instant.ofEpochSecond(claims.exp()).plus(TacClaims.TOLERANCE.multipliedBy(2));
    return sql.update(
            "INSERT INTO tac_accepted VALUES (?, ?) ON CONFLICT DO NOTHING",
            hashes.of(tenant, "tac/" + claims.iss(), claims.jti()),
            until)
        > 0;
  }

  @Scheduled(every = "1h", delayed = "5m", skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void forgetExpiredMessages() {
    sql.update("DELETE FROM tac_accepted WHERE expires_at < ?", clock.instant());
  }
}
