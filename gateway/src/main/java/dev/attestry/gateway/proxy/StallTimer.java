package dev.attestry.gateway.proxy;

import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.function.LongSupplier;

/** Raises an alarm once a count of bytes has stood still for too long. */
final class StallTimer {
  private static final Duration TICK = Duration.ofSeconds(1);

  private final Vertx vertx;
  private final long timer;
  private long seen;
  private Duration still = Duration.ZERO;

  StallTimer(Vertx vertx, Duration limit, LongSupplier bytes, Runnable alarm) {
    this.vertx = vertx;
    timer =
        vertx.setPeriodic(
            TICK.toMillis(),
            id -> {
              long now = bytes.getAsLong();
              still = now == seen ? still.plus(TICK) : Duration.ZERO;
              seen = now;
              if (still.compareTo(limit) >= 0) {
                alarm.run();
              }
            });
  }

  void cancel() {
    vertx.cancelTimer(timer);
  }
}
