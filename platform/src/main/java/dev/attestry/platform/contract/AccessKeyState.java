package dev.attestry.platform.contract;

import dev.attestry.platform.state.StateKind;
import dev.attestry.platform.topic.Topic;

/** A public key that signs access tokens, filed under its {@code kid}. */
public record AccessKeyState(String modulus, String exponent, boolean livemode, boolean withdrawn) {
  public static final StateKind<AccessKeyState> KIND =
      new StateKind<>("access_key", Topic.TOKEN_STATE, AccessKeyState.class);
}
