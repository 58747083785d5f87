package dev.attestry.token.party;

import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.signing.RsaKeys;
import dev.attestry.platform.sql.Columns;
import dev.attestry.platform.sql.Sql;
import dev.attestry.token.wire.KeySet;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jose4j.keys.BigEndianBigInteger;

/** A party's keys: one to sign and one to decrypt, and during a rotation the two before them. */
@Singleton
public final class PartyKeys {
  private static final int BITS = 3072;

  /** Partners cache a JWKS for an hour, and a proxy before it for a little more. */
  private static final Duration LEAD_TIME = Duration.ofMinutes(70);

  /** Time enough for a partner who registered the keys by hand, and for the longest message. */
  private static final Duration OVERLAP = Duration.ofDays(2);

  private static final int MOST_KEYS = 10;

  private static final String CURRENT =
      "SELECT * FROM tac_key WHERE party_id = ? AND coalesce(expires_at, 'infinity') > ? ";

  public record SigningKey(String id, PrivateKey key) {}

  private final Sql sql;
  private final Sealer sealer;
  private final Clock clock;

  PartyKeys(Sql sql, Sealer sealer, Clock clock) {
    this.sql = sql;
    this.sealer = sealer;
    this.clock = clock;
  }

  /** The newest first, since a sender encrypts to the first that it can use. */
  public KeySet published(Party party) {
    return new KeySet(
        sql.list(
            CURRENT + "ORDER BY created_at DESC, use",
            row ->
                KeySet.Key.of(
                    row.getString("id"),
                    row.getString("use"),
                    row.getString("modulus"),
                    row.getString("exponent"),
                    Columns.timeOrNull(row, "expires_at")),
            party.id(),
            clock.instant()));
  }

  public SigningKey signing(Party party) {
    Instant now = clock.instant();
    return sql.first(
            CURRENT + "AND use = 'sig' AND signs_from <= ? ORDER BY created_at DESC LIMIT 1",
            row -> new SigningKey(row.getString("id"), open(row)),
            party.id(),
            now,
            now)
        .orElseThrow();
  }

  public List<PrivateKey> decrypting(Party party) {
    return sql.list(
        CURRENT + "AND use = 'enc' ORDER BY created_at DESC",
        this::open,
        party.id(),
        clock.instant());
  }

  /** By the key itself, whatever {@code kid} a JWKS gives it. */
  public boolean isOfTestMode(KeySet.Key key) {
    return sql.first(
            "SELECT FROM tac_key k JOIN tac_party p ON p.id = party_id WHERE k.id = ? AND NOT livemode",
            row -> true,
            KeySet.idOf(key.publicKey()))
        .isPresent();
  }

  /** The ids of the parties here that have one of these keys. */
  Set<String> holdersOf(KeySet keys) {
    return Set.copyOf(
        sql.list(
            "SELECT party_id FROM tac_key WHERE id = ANY (?)",
            row -> row.getString(1),
            keys.keys().stream().map(key -> KeySet.idOf(key.publicKey())).toList()));
  }

  /**
   * Inside a transaction.
   *
   * @param atOnce the earlier keys are deleted, and the new ones take over with no overlap
   */
  void rotate(String partyId, boolean atOnce) {
    sql.update("SELECT FROM tac_party WHERE id = ? FOR NO KEY UPDATE", partyId);
    Instant now = clock.instant();
    sql.update(
        "DELETE FROM tac_key WHERE party_id = ? AND (? OR expires_at <= ?)", partyId, atOnce, now);
    if (sql.list(CURRENT, row -> true, partyId, now).size() >= MOST_KEYS) {
      throw Problem.conflict(
          "too_many_keys",
          "Earlier rotations are still overlapping. Wait for one to end, or rotate with immediately.");
    }
    sql.update(
        "UPDATE tac_key SET expires_at = ? WHERE party_id = ? AND expires_at IS NULL",
        now.plus(OVERLAP),
        partyId);
    for (String use : List.of("sig", "enc")) {
      KeyPair pair = RsaKeys.generate(BITS);
      RSAPublicKey key = (RSAPublicKey) pair.getPublic();
      String id = KeySet.idOf(key);
      sql.update(
          "INSERT INTO tac_key VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
          id,
          partyId,
          use,
          BigEndianBigInteger.toBase64Url(key.getModulus()),
          BigEndianBigInteger.toBase64Url(key.getPublicExponent()),
          sealer.seal(id, pair.getPrivate().getEncoded()),
          now,
          // Whatever another replica's clock says, there is a key that signs.
          atOnce ? Instant.EPOCH : now.plus(LEAD_TIME));
    }
  }

  @Scheduled(every = "1h", delayed = "5m", skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void forgetExpiredKeys() {
    sql.update("DELETE FROM tac_key WHERE expires_at <= ?", clock.instant());
  }

  private PrivateKey open(ResultSet row) throws SQLException {
    return RsaKeys.privateKey(sealer.open(row.getString("id"), row.getBytes("sealed_private_key")));
  }
}
