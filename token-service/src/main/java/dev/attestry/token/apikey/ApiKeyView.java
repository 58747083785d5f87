package dev.attestry.token.apikey;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A secret key as the API shows it. */
@Schema(name = "ApiKey")
public record ApiKeyView(
    String id,
    String name,
    boolean livemode,
    @Schema(description = "Only in the answer that creates the key.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String secret,
    @Schema(description = "The last four characters of the secret.") String hint,
    List<String> scopes,
    List<String> allowedIps,
    @Nullable Instant expiresAt,
    Instant createdAt,
    @Nullable Instant revokedAt) {

  static ApiKeyView of(ApiKey key) {
    return of(key, null);
  }

  static ApiKeyView of(ApiKey key, @Nullable String secret) {
    return new ApiKeyView(
        key.id,
        key.name,
        key.tenant.livemode(),
        secret,
        key.hint,
        key.scopes,
        key.allowedIps,
        key.expiresAt,
        key.createdAt,
        key.revokedAt);
  }
}
