package dev.attestry.session.identity;

import dev.attestry.platform.problem.Problem;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One person, as far as one tenant knows. */
public record Identity(
    String id,
    @Nullable String externalRef,
    boolean livemode,
    List<String> tags,
    Instant createdAt,
    @Nullable Instant redactedAt) {
  void requireUnredacted() {
    if (redactedAt != null) {
      throw Problem.conflict("redacted", "The identity has been redacted.");
    }
  }
}
