package dev.attestry.platform.contract;

import dev.attestry.platform.event.EventType;
import dev.attestry.platform.topic.Topic;
import java.time.Instant;
import java.util.List;

/**
 * An identity token was signed. Keyed by identity id; the token itself is not in it.
 *
 * @param id the token's {@code jti}
 * @param claims the names of its claims
 */
public record TokenIssued(
    String id, String identityId, String keyId, List<String> claims, Instant expiresAt) {
  public static final EventType<TokenIssued> TYPE =
      new EventType<>("token.issued", Topic.TOKENS, TokenIssued.class);
}
