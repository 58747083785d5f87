package dev.attestry.session.link;

import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Says that two sessions belong together. It changes no decision. */
record SessionLink(
    String id, String sessionId, String otherSessionId, Relation relation, Instant createdAt) {
  /** What the session is to the other. */
  @Schema(name = "SessionRelation")
  enum Relation {
    DUPLICATE,
    FOLLOW_UP,
    RELATED
  }
}
