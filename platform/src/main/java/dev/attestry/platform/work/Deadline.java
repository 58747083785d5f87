package dev.attestry.platform.work;

import java.time.Duration;

/** The end of a bounded wait, on the monotonic clock. */
public record Deadline(long nanoTime) {
  public static Deadline in(Duration wait) {
    return new Deadline(System.nanoTime() + wait.toNanos());
  }

  public long nanosLeft() {
    return Math.max(0, nanoTime - System.nanoTime());
  }

  public boolean passed() {
    return nanosLeft() == 0;
  }
}
