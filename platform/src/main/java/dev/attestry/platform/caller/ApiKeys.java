package dev.attestry.platform.caller;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.attestry.platform.contract.ApiKeyState;
import dev.attestry.platform.http.AddressRanges;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.problem.Problem;
import dev.attestry.platform.sealing.Sha256;
import dev.attestry.platform.state.SharedState;
import dev.attestry.platform.state.StateKind;
import dev.attestry.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;

/** Secret keys, checked against this service's copy of token-service's records. */
@Singleton
public final class ApiKeys implements CredentialKind {
  private static final Pattern FORM = Pattern.compile("att_(test|live)_[0-9A-Za-z]{43}");

  /** How long a revoked key can still work once the broker has the revocation. */
  private static final Duration REMEMBERED = Duration.ofMillis(500);

  private final SharedState state;
  private final Clock clock;
  private final Cache<String, ApiKeyState> recent =
      Caffeine.newBuilder().expireAfterWrite(REMEMBERED).maximumSize(10_000).build();

  ApiKeys(SharedState state, Clock clock) {
    this.state = state;
    this.clock = clock;
  }

  public static String newSecret(Tenant tenant) {
    return Ids.secret("att_" + tenant.mode() + "_");
  }

  @Override
  public Optional<Credential> authenticate(String secret, String clientAddress) {
    if (!isWellFormed(secret)) {
      return Optional.empty();
    }
    return Optional.of(admit(Sha256.hex(secret), clientAddress));
  }

  /** The key that is filed under this hash, if it may be used now and from there. */
  Credential admit(String hash, String clientAddress) {
    return admit(
        find(hash, state::find).orElseThrow(Authentication::unknownCredential), clientAddress);
  }

  /** Never waits for Kafka: a key that has not arrived here yet is empty, not refused. */
  public Optional<Credential> authenticateIfKnown(String secret, String clientAddress) {
    return find(Sha256.hex(secret), state::known).map(key -> admit(key, clientAddress));
  }

  public static boolean isWellFormed(String secret) {
    return FORM.matcher(secret).matches();
  }

  private Credential admit(ApiKeyState key, String clientAddress) {
    if (key.revoked()) {
      throw Authentication.refusal("key_revoked", "This API key has been revoked.");
    }
    if (key.expiresAt() != null && !clock.instant().isBefore(key.expiresAt())) {
      throw Authentication.refusal(
          "key_expired", "This API key expired at " + key.expiresAt() + ".");
    }
    if (!key.allowedIps().isEmpty()
        && !AddressRanges.of(key.allowedIps()).contains(clientAddress)) {
      throw new Problem(
          403, "ip_not_allowed", "This API key may not be used from " + clientAddress + ".");
    }
    return new Credential(key.id(), new Tenant(key.organizationId(), key.livemode()), key.scopes());
  }

  private Optional<ApiKeyState> find(
      String hash, BiFunction<StateKind<ApiKeyState>, String, Optional<ApiKeyState>> stored) {
    Optional<ApiKeyState> key = Optional.ofNullable(recent.getIfPresent(hash));
    if (key.isEmpty()) {
      key = stored.apply(ApiKeyState.KIND, hash);
      key.ifPresent(found -> recent.put(hash, found));
    }
    return key;
  }
}
