package dev.attestry.token.apikey;

import static java.util.Objects.requireNonNullElse;

import dev.attestry.platform.audit.AuditTrail;
import dev.attestry.platform.caller.ApiKeys;
import dev.attestry.platform.caller.Authentication;
import dev.attestry.platform.caller.Caller;
import dev.attestry.platform.contract.ApiKeyState;
import dev.attestry.platform.state.SharedState;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Clock;

/** Mints and revokes secret keys, and tells every service. Call it inside a transaction. */
@Singleton
public final class KeyRegistry {
  private final ApiKeyRepository keys;
  private final SharedState state;
  private final AuditTrail audit;
  private final Caller caller;
  private final Clock clock;

  KeyRegistry(
      ApiKeyRepository keys, SharedState state, AuditTrail audit, Caller caller, Clock clock) {
    this.keys = keys;
    this.state = state;
    this.audit = audit;
    this.caller = caller;
    this.clock = clock;
  }

  /** A key with every scope and no limits, which only the operator hands out. */
  public ApiKeyView mintUnlimited(Tenant tenant, String name) {
    return mint(tenant, name, KeyTerms.UNLIMITED);
  }

  /** A key within the terms of the caller's own. */
  ApiKeyView delegate(NewApiKey asked) {
    // The lock orders this against a revocation, which authentication learns of a moment later.
    ApiKey own = keys.get(caller.tenant(), caller.credential().id(), LockModeType.PESSIMISTIC_READ);
    if (own.revokedAt != null) {
      throw Authentication.refusal("key_revoked", "This API key has been revoked.");
    }
    KeyTerms terms = own.terms().delegate(asked, clock.instant());
    return mint(own.tenant, requireNonNullElse(asked.name(), "Unnamed key"), terms);
  }

  void revoke(String id) {
    ApiKey key = keys.get(caller.tenant(), id, LockModeType.PESSIMISTIC_WRITE);
    if (key.revokedAt == null) {
      key.revokedAt = clock.instant();
      announce(key, "api_key.revoke");
    }
  }

  private ApiKeyView mint(Tenant tenant, String name, KeyTerms terms) {
    String secret = ApiKeys.newSecret(tenant);
    ApiKey key = new ApiKey(tenant, name, secret, terms, clock.instant());
    keys.persist(key);
    announce(key, "api_key.create");
    return ApiKeyView.of(key, secret);
  }

  private void announce(ApiKey key, String action) {
    state.publish(ApiKeyState.KIND, key.secretHash, key.state());
    audit.record(key.tenant, caller.credential().id(), action, key.id);
  }
}
