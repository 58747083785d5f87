package dev.attestry.platform.contract;

import dev.attestry.platform.event.EventType;
import dev.attestry.platform.event.Personal;
import dev.attestry.platform.topic.Topic;
import org.jspecify.annotations.Nullable;

/**
 * Someone changed something, or read personal data. Keyed by organization id; never a webhook.
 *
 * @param action such as {@code session.cancel}
 * @param actor the id of the credential, or {@code admin}
 * @param resourceId absent for a list
 */
public record AuditEntry(
    String action,
    String actor,
    @Nullable String resourceId,
    String requestId,
    @Personal String ip) {
  public static final EventType<AuditEntry> TYPE =
      new EventType<>("audit.recorded", Topic.AUDIT, AuditEntry.class);
}
