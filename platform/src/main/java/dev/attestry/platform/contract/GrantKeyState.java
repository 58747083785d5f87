package dev.attestry.platform.contract;

import dev.attestry.platform.state.StateKind;
import dev.attestry.platform.topic.Topic;

/**
 * A key that signs upload grants, filed under its {@code kid}.
 *
 * @param publicKey a P-256 key as base64 of its X.509 form
 */
public record GrantKeyState(String publicKey) {
  public static final StateKind<GrantKeyState> KIND =
      new StateKind<>("grant_key", Topic.SESSION_STATE, GrantKeyState.class);
}
