package dev.attestry.token.party;

import dev.attestry.platform.id.Ids;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import dev.attestry.token.wire.Domains;
import dev.attestry.token.wire.KeySet;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Each tenant is a party from its first use, with keys and a domain that are its alone. */
@Singleton
public final class Parties {
  private final Sql sql;
  private final PartyKeys keys;
  private final PlatformSettings settings;

  Parties(Sql sql, PartyKeys keys, PlatformSettings settings) {
    this.sql = sql;
    this.keys = keys;
    this.settings = settings;
  }

  /** The first call of a tenant takes seconds. */
  public Party of(Tenant tenant) {
    return find(tenant).orElseGet(() -> create(tenant));
  }

  /** Such a party's keys are here, and need not be fetched. */
  public Optional<Party> withDefaultDomain(String domain) {
    return sql.first("SELECT * FROM tac_party WHERE default_domain = ?", Parties::read, domain);
  }

  Party get(String id) {
    return sql.first("SELECT * FROM tac_party WHERE id = ?", Parties::read, id)
        .orElseThrow(() -> Problem.notFound("key set", id));
  }

  /**
   * Inside a transaction. Whoever runs a domain decides whose keys it shows, so that is the proof,
   * and it takes the domain from an earlier holder.
   */
  Party claim(Party party, String domain, KeySet published) {
    Set<String> shown = keys.holdersOf(published);
    if (withDefaultDomain(domain).isPresent() || !shown.stream().allMatch(party.id()::equals)) {
      throw Problem.conflict(
          "domain_taken",
          "The domain is another organization's or mode's, or its JWKS has their keys.");
    }
    if (shown.isEmpty()) {
      throw Problem.unprocessable(
          "domain_unproven",
          "domain",
          "%s has none of your keys. Serve your jwks_url there first."
              .formatted(Domains.jwksUrl(domain)));
    }
    sql.update("UPDATE tac_party SET own_domain = NULL WHERE own_domain = ?", domain);
    return name(party, domain);
  }

  Party name(Party party, @Nullable String ownDomain) {
    sql.update("UPDATE tac_party SET own_domain = ? WHERE id = ?", ownDomain, party.id());
    return new Party(party.id(), party.defaultDomain(), ownDomain);
  }

  private Optional<Party> find(Tenant tenant) {
    return sql.first(
        "SELECT * FROM tac_party WHERE organization_id = ? AND livemode = ?",
        Parties::read,
        tenant);
  }

  /** A second request waits at the insert for the first one's keys. */
  private Party create(Tenant tenant) {
    return QuarkusTransaction.joiningExisting()
        .call(
            () -> {
              String id = Ids.next("tac");
              if (sql.update(
                      "INSERT INTO tac_party VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                      id,
                      tenant,
                      defaultDomain(tenant))
                  > 0) {
                keys.rotate(id, true);
              }
              return find(tenant).orElseThrow();
            });
  }

  private String defaultDomain(Tenant tenant) {
    String host = settings.publicUrl().getHost().toLowerCase(Locale.ROOT);
    boolean isAddress = host.matches("[\\d.]+|\\[.*");
    return String.join(
        ".",
        tenant.organizationId().replace('_', '-'),
        tenant.mode(),
        isAddress ? "localhost" : host);
  }

  private static Party read(ResultSet row) throws SQLException {
    return new Party(
        row.getString("id"), row.getString("default_domain"), row.getString("own_domain"));
  }
}
