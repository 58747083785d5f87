package dev.attestry.platform.contract;

import dev.attestry.platform.state.StateKind;
import dev.attestry.platform.topic.Topic;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A secret key as every service checks it, filed under the hex SHA-256 of its secret.
 *
 * @param allowedIps addresses and CIDR ranges; empty allows all
 */
public record ApiKeyState(
    String id,
    String organizationId,
    boolean livemode,
    List<String> scopes,
    List<String> allowedIps,
    @Nullable Instant expiresAt,
    boolean revoked) {
  public static final StateKind<ApiKeyState> KIND =
      new StateKind<>("api_key", Topic.TOKEN_STATE, ApiKeyState.class);
}
