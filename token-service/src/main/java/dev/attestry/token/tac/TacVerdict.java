package dev.attestry.token.tac;

import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.token.wire.Refusal;
import dev.attestry.token.wire.TacClaims;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Nothing of a refused message is shown. */
record TacVerdict(
    boolean valid,
    Refusal.@Nullable Reason reason,
    @Nullable String detail,
    @Nullable String issuer,
    @Nullable String jti,
    @Nullable Instant expiresAt,
    @Schema(
            description = "What the issuer says, as any JSON. It is their word, not Attestry's.",
            implementation = Object.class)
        @Nullable JsonNode data) {
  static TacVerdict accepted(TacClaims claims) {
    return new TacVerdict(
        true,
        null,
        null,
        claims.iss(),
        claims.jti(),
        Instant.ofEpochSecond(claims.exp()),
        claims.data());
  }

  static TacVerdict refused(Refusal refusal) {
    return new TacVerdict(false, refusal.reason(), refusal.detail(), null, null, null, null);
  }
}
