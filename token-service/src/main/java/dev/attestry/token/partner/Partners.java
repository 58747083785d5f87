package dev.attestry.token.partner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.json.Json;
import dev.attestry.platform.paging.Page;
import dev.attestry.platform.paging.SqlPage;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sql.Columns;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.token.party.KeySetFetcher;
import dev.attestry.token.party.Parties;
import dev.attestry.token.party.Party;
import dev.attestry.token.party.PartyKeys;
import dev.attestry.token.wire.Domains;
import dev.attestry.token.wire.KeySet;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Each organization's allow-list, which is also the cache of the partners' keys. */
@Singleton
public final class Partners {
  private static final Duration CACHED = Duration.ofHours(1);

  /**
   * A key that is not in the cache is looked for again, but not for every message that names one.
   */
  private static final Duration BETWEEN_FETCHES = Duration.ofMinutes(1);

  private final Cache<String, Problem> failures =
      Caffeine.newBuilder().expireAfterWrite(KeySetFetcher.RETRY_AFTER).maximumSize(10_000).build();
  private final Sql sql;
  private final KeySetFetcher fetcher;
  private final Parties parties;
  private final PartyKeys partyKeys;
  private final Clock clock;

  Partners(Sql sql, KeySetFetcher fetcher, Parties parties, PartyKeys partyKeys, Clock clock) {
    this.sql = sql;
    this.fetcher = fetcher;
    this.parties = parties;
    this.partyKeys = partyKeys;
    this.clock = clock;
  }

  public Optional<Partner> find(Tenant tenant, String domain) {
    return sql.first(
        "SELECT * FROM tac_partner WHERE organization_id = ? AND livemode = ? AND domain = ?",
        Partners::read,
        tenant,
        domain);
  }

  /** Those that the choice picks. Keys older than the cache's hour are never used. */
  public List<KeySet.Key> keys(Partner partner, Function<KeySet, List<KeySet.Key>> choice) {
    List<KeySet.Key> known = choice.apply(new KeySet(partner.keys()));
    String url = partner.jwksUrl();
    if (url == null) {
      return known;
    }
    Optional<Party> neighbour =
        parties
            .withDefaultDomain(partner.domain())
            .filter(party -> url.equals(Domains.jwksUrl(party.defaultDomain())));
    if (neighbour.isPresent()) {
      return choice.apply(partyKeys.published(neighbour.get()));
    }
    Instant now = clock.instant();
    Instant fetchedAt = requireNonNullElse(partner.fetchedAt(), Instant.EPOCH);
    if (now.isBefore(fetchedAt.plus(known.isEmpty() ? BETWEEN_FETCHES : CACHED))) {
      return known;
    }
    KeySet fresh = fetch(partner, url);
    sql.update(
        "UPDATE tac_partner SET jwks = ?, fetched_at = ? WHERE id = ? AND jwks_url = ?",
        text(fresh),
        now,
        partner.id(),
        url);
    return choice.apply(fresh);
  }

  /** Replaces what was registered for the domain, and so empties its cache. */
  Partner put(Tenant tenant, String domain, @Nullable String jwksUrl, KeySet keys) {
    return sql.first(
            """
            INSERT INTO tac_partner VALUES (?, ?, ?, ?, ?, ?, NULL, ?)
            ON CONFLICT (organization_id, livemode, domain) DO UPDATE
            SET jwks_url = excluded.jwks_url, jwks = excluded.jwks, fetched_at = NULL RETURNING *
            """,
            Partners::read,
            Ids.next("tpa"),
            tenant,
            domain,
            jwksUrl,
            text(keys),
            clock.instant())
        .orElseThrow();
  }

  Page<Partner> page(SqlPage page) {
    return page.read(sql, "tac_partner", Partners::read);
  }

  void remove(Tenant tenant, String id) {
    if (sql.update(
            "DELETE FROM tac_partner WHERE organization_id = ? AND livemode = ? AND id = ?",
            tenant,
            id)
        == 0) {
      throw Problem.notFound("partner", id);
    }
  }

  /** A server that hangs must not hold a thread, and perhaps a connection, for every message. */
  private KeySet fetch(Partner partner, String url) {
    String source = partner.id() + " " + url;
    Problem recent = failures.getIfPresent(source);
    if (recent != null) {
      throw recent;
    }
    try {
      return fetcher.fetch(url);
    } catch (Problem failure) {
      failures.put(source, failure);
      throw failure;
    }
  }

  private static String text(KeySet keys) {
    return new String(Json.write(keys), UTF_8);
  }

  private static Partner read(ResultSet row) throws SQLException {
    return new Partner(
        row.getString("id"),
        row.getString("domain"),
        row.getString("jwks_url"),
        Json.read(row.getString("jwks").getBytes(UTF_8), KeySet.class).keys(),
        Columns.timeOrNull(row, "fetched_at"),
        Columns.time(row, "created_at"));
  }
}
