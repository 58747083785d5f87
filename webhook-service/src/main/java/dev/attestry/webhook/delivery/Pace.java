package dev.attestry.webhook.delivery;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/**
 * An endpoint's rate limit, as the generic cell rate algorithm: requests are evenly spaced, and the
 * whole state is one time, which the transaction that claims them moves on.
 */
record Pace(int perSecond, Instant nextSendAt) {
  /** A dispatcher that comes this late loses none of the rate. It is also the largest burst. */
  static final Duration SLACK = Duration.ofMillis(50);

  /** How many requests may start now. */
  long allowance(Instant now) {
    return nextSendAt.isAfter(now) ? 0 : 1 + Duration.between(start(now), now).dividedBy(gap());
  }

  Pace after(int requests, Instant now) {
    return new Pace(perSecond, start(now).plus(gap().multipliedBy(requests)));
  }

  private Instant start(Instant now) {
    Instant earliest = now.minus(SLACK);
    return nextSendAt.isAfter(earliest) ? nextSendAt : earliest;
  }

  /** Rounded up to the microseconds that the database keeps. */
  private Duration gap() {
    return Duration.of((999_999L + perSecond) / perSecond, ChronoUnit.MICROS);
  }
}
