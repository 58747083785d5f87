package dev.attestry.webhook.egress;

import org.jspecify.annotations.Nullable;

/** How one POST ended. */
public sealed interface Outcome {
  /**
   * The receiver sent a status.
   *
   * @param retryAfter the header, as it came
   * @param bodyStart the start of the body, read as UTF-8
   */
  record Answered(int status, @Nullable String retryAfter, String bodyStart) implements Outcome {}

  record Unanswered(Failure failure) implements Outcome {}
}
