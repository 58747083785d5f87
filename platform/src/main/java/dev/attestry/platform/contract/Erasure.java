package dev.attestry.platform.contract;

import dev.attestry.platform.event.EventType;
import dev.attestry.platform.event.Personal;
import dev.attestry.platform.topic.Topic;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A session or an identity whose personal data must go. Keyed by the subject's id, so it follows
 * that subject's other events on its topic. Never a webhook.
 *
 * @param subjectId a session's id, or the identity's
 * @param formerIds of the identities that have merged into this one; empty for a session
 * @param requestedAt from then on, the reference may be another identity's
 * @param externalRef only of an identity, and only on the sessions and kyc topics
 */
public record Erasure(
    String subjectId,
    String identityId,
    List<String> formerIds,
    Instant requestedAt,
    @Personal @Nullable String externalRef) {
  public static final EventType<Erasure> REQUESTED =
      new EventType<>("erasure.requested", Topic.SESSIONS, Erasure.class);

  /** Each service says it on its own topic. */
  public static EventType<Erasure> completed(Topic topic) {
    return new EventType<>("erasure.completed", topic, Erasure.class);
  }

  public boolean concernsIdentity() {
    return subjectId.equals(identityId);
  }

  /** Every id by which the subject has been known. */
  public List<String> ids() {
    return Stream.concat(Stream.of(subjectId), formerIds.stream()).toList();
  }
}
