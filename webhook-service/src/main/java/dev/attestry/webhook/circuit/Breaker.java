package dev.attestry.webhook.circuit;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When to stop sending to an endpoint, when to probe it and when to give up. Only first attempts
 * open the circuit or lengthen its wait: a retry that fails may be the fault of that one event.
 *
 * @param probeDelays the last one repeats
 */
record Breaker(int threshold, List<Duration> probeDelays, Duration patience) {
  /** Failures further apart than this are not one outage. It is twice the longest Retry-After. */
  static final Duration QUIET = Duration.ofDays(2);

  /** Null is a healthy endpoint. */
  @Nullable Circuit after(@Nullable Circuit before, Verdict verdict) {
    if (verdict.succeeded()) {
      return null;
    }
    Instant at = verdict.at();
    Circuit run =
        before == null || before.lastFailureAt().plus(QUIET).isBefore(at)
            ? new Circuit(at, at, 0, 0, null, null)
            : before;
    int news = verdict.firstAttempt() ? 1 : 0;
    int failures = run.failures() + news;
    boolean opens = run.probeAt() == null && failures >= threshold;
    if (!opens && !verdict.deliveryId().equals(run.probeId())) {
      return new Circuit(
          run.failingSince(), at, failures, run.backOff(), run.probeAt(), run.probeId());
    }
    int backOff = opens ? 0 : Math.min(run.backOff() + news, probeDelays.size() - 1);
    return new Circuit(
        run.failingSince(), at, failures, backOff, at.plus(probeDelays.get(backOff)), null);
  }

  boolean givesUp(Circuit circuit) {
    return !circuit.failingSince().plus(patience).isAfter(circuit.lastFailureAt());
  }
}
