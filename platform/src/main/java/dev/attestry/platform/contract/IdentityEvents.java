package dev.attestry.platform.contract;

import dev.attestry.platform.event.EventType;
import dev.attestry.platform.topic.Topic;
import org.jspecify.annotations.Nullable;

/** What session-service announces of identities, apart from their consent. */
public final class IdentityEvents {
  /** Keyed by the session's id, so that it precedes what the session does as its new identity. */
  public static final EventType<Merged> MERGED =
      new EventType<>("identity.merged", Topic.SESSIONS, Merged.class);

  /** Keyed by identity id. */
  public static final EventType<Redacted> REDACTED =
      new EventType<>("identity.redacted", Topic.SESSIONS, Redacted.class);

  /**
   * A session proved an address of an earlier identity.
   *
   * @param identityId the earlier one, which the session now belongs to
   * @param mergedIdentityId the one that the session was opened with, which had no other
   */
  public record Merged(
      String sessionId, String identityId, String mergedIdentityId, @Nullable String externalRef) {}

  /** Every service has erased the identity and all of its sessions. */
  public record Redacted(String identityId) {}

  private IdentityEvents() {}
}
