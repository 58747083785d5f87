package dev.attestry.platform.signing;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "SigningKey")
public record SigningKeyView(
    @Schema(description = "The `kid` in tokens and in the JWKS.") String id,
    Purpose purpose,
    boolean livemode,
    KeyStatus status,
    Instant createdAt,
    @Schema(description = "From when a rotation may make it the active key.") Instant readyAt,
    @Nullable Instant activatedAt,
    @Schema(description = "When it leaves, or left, the JWKS.") @Nullable Instant publishedUntil) {

  static SigningKeyView of(SigningKey key) {
    return new SigningKeyView(
        key.id(),
        key.use().purpose(),
        key.use().livemode(),
        key.status(),
        key.createdAt(),
        key.readyAt(),
        key.activatedAt(),
        key.publishedUntil());
  }
}
