package dev.attestry.webhook.signing;

import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sealing.Sealer;
import dev.attestry.platform.sql.Sql;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Each tenant's secret for sessions' webhook URLs. It is made when first needed, so a delivery may
 * be signed with it before the partner has asked for it. Showing and rotating need a transaction.
 */
@Singleton
public final class OrganizationSecrets {
  private static final String OF_TENANT = " WHERE organization_id = ? AND livemode = ?";

  private final Sql sql;
  private final Sealer sealer;
  private final Clock clock;

  OrganizationSecrets(Sql sql, Sealer sealer, Clock clock) {
    this.sql = sql;
    this.sealer = sealer;
    this.clock = clock;
  }

  private record Stored(Secrets secrets, boolean shown) {}

  /** Never cached: a leaked secret must stop signing on every replica at once. */
  public Secrets of(Tenant tenant) {
    return stored(tenant, "").secrets();
  }

  OrganizationSecretView describe(Tenant tenant) {
    return view(tenant, stored(tenant, ""), null);
  }

  OrganizationSecretView show(Tenant tenant) {
    Stored stored = stored(tenant, " FOR UPDATE");
    if (stored.shown()) {
      throw Problem.conflict(
          "secret_already_shown",
          "The secret is shown only once. POST /v1/webhook-secret/rotate gives a new one.");
    }
    return keepAndShow(tenant, stored.secrets());
  }

  OrganizationSecretView rotate(Tenant tenant, Duration overlap) {
    return keepAndShow(
        tenant, stored(tenant, " FOR UPDATE").secrets().rotated(clock.instant(), overlap));
  }

  private OrganizationSecretView keepAndShow(Tenant tenant, Secrets secrets) {
    sql.update(
        "UPDATE organization_secret SET sealed_secrets = ?, shown = true" + OF_TENANT,
        sealer.sealJson(place(tenant), secrets),
        tenant.organizationId(),
        tenant.livemode());
    return view(tenant, new Stored(secrets, true), secrets.current());
  }

  private Stored stored(Tenant tenant, String lock) {
    return find(tenant, lock)
        .orElseGet(
            () -> {
              sql.update(
                  "INSERT INTO organization_secret (organization_id, livemode, sealed_secrets) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                  tenant.organizationId(),
                  tenant.livemode(),
                  sealer.sealJson(place(tenant), Secrets.fresh()));
              return find(tenant, lock).orElseThrow();
            });
  }

  private Optional<Stored> find(Tenant tenant, String lock) {
    return sql.first(
        "SELECT sealed_secrets, shown FROM organization_secret" + OF_TENANT + lock,
        row ->
            new Stored(
                sealer.openJson(place(tenant), row.getBytes(1), Secrets.class), row.getBoolean(2)),
        tenant.organizationId(),
        tenant.livemode());
  }

  private OrganizationSecretView view(Tenant tenant, Stored stored, @Nullable String secret) {
    return new OrganizationSecretView(
        stored.shown(), stored.secrets().overlapEnd(clock.instant()), tenant.livemode(), secret);
  }

  private static String place(Tenant tenant) {
    return tenant.organizationId() + "/" + tenant.mode() + "/webhook-secret";
  }
}
