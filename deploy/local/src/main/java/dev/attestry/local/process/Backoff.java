package dev.attestry.local.process;

import java.time.Duration;

/** Delays before restarts. They double while a child keeps dying young. */
final class Backoff {
  private static final long LONGEST_SECONDS = 30;
  private static final Duration STABLE = Duration.ofMinutes(1);

  private long seconds;

  Duration after(Duration uptime) {
    boolean afresh = seconds == 0 || uptime.compareTo(STABLE) >= 0;
    seconds = afresh ? 1 : Math.min(2 * seconds, LONGEST_SECONDS);
    return Duration.ofSeconds(seconds);
  }
}
