package dev.attestry.token.apikey;

import dev.attestry.platform.contract.ApiKeyState;
import dev.attestry.platform.id.Ids;
import dev.attestry.platform.sealing.Sha256;
import dev.attestry.platform.tenant.Tenant;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
class ApiKey {
  private static final int HINT_LENGTH = 4;

  @Id String id;
  @Embedded Tenant tenant;
  String name;
  String secretHash;
  String hint;
  List<String> scopes;
  List<String> allowedIps;
  @Nullable Instant expiresAt;
  Instant createdAt;
  @Nullable Instant revokedAt;

  ApiKey() {}

  ApiKey(Tenant tenant, String name, String secret, KeyTerms terms, Instant now) {
    id = Ids.next("key");
    this.tenant = tenant;
    this.name = name;
    secretHash = Sha256.hex(secret);
    hint = secret.substring(secret.length() - HINT_LENGTH);
    scopes = terms.scopes();
    allowedIps = terms.allowedIps();
    expiresAt = terms.expiresAt();
    createdAt = now;
  }

  KeyTerms terms() {
    return new KeyTerms(scopes, allowedIps, expiresAt);
  }

  ApiKeyState state() {
    return new ApiKeyState(
        id,
        tenant.organizationId(),
        tenant.livemode(),
        scopes,
        allowedIps,
        expiresAt,
        revokedAt != null);
  }
}
