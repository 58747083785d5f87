package dev.attestry.platform.inbox;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/**
 * Fails when one try at a batch hangs. Waiting for the database is many short tries, and a restart
 * would not help it. A consumer that has stopped altogether fails the connector's own check.
 */
@Liveness
@Singleton
final class ConsumerLiveness implements HealthCheck {
  private static final Duration STUCK_AFTER = Duration.ofMinutes(3);

  private final Map<Thread, Instant> working = new ConcurrentHashMap<>();
  private final InstantSource clock;

  ConsumerLiveness(InstantSource clock) {
    this.clock = clock;
  }

  void began() {
    working.put(Thread.currentThread(), clock.instant());
  }

  void ended() {
    working.remove(Thread.currentThread());
  }

  @Override
  public HealthCheckResponse call() {
    Instant limit = clock.instant().minus(STUCK_AFTER);
    return HealthCheckResponse.named("consumers move")
        .status(working.values().stream().noneMatch(limit::isAfter))
        .build();
  }
}
