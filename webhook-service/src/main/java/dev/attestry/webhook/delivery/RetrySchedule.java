package dev.attestry.webhook.delivery;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Delays between attempts. Jitter keeps a recovering endpoint from being hit all at once. */
record RetrySchedule(List<Duration> delays) {
  private static final double JITTER = 0.1;

  /**
   * Empty when no attempt is left.
   *
   * @param asked the least that the receiver asked us to wait
   */
  Optional<Duration> after(int failedAttempts, Duration asked, RandomGenerator random) {
    if (failedAttempts > delays.size()) {
      return Optional.empty();
    }
    double planned =
        delays.get(failedAttempts - 1).toMillis() * random.nextDouble(1 - JITTER, 1 + JITTER);
    double wanted = asked.toMillis() * random.nextDouble(1, 1 + JITTER);
    return Optional.of(Duration.ofMillis(Math.round(Math.max(planned, wanted))));
  }
}
