package dev.attestry.platform.contract;

import dev.attestry.platform.state.StateKind;
import dev.attestry.platform.topic.Topic;

/** An organization, filed under its id. */
public record OrganizationState(String name) {
  public static final StateKind<OrganizationState> KIND =
      new StateKind<>("organization", Topic.TOKEN_STATE, OrganizationState.class);
}
