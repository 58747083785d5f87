package dev.attestry.platform.signing;

import dev.attestry.platform.settings.BadSettingException;
import io.quarkus.runtime.Startup;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Rotates each of this program's keys when its period is over. */
@Singleton
@Startup
final class KeySchedule {
  private final SigningKeys keys;
  private final Duration period;

  KeySchedule(SigningKeys keys, SigningSettings settings) {
    this.keys = keys;
    period = settings.rotationPeriod();
    if (period.compareTo(KeyRing.LEAD_TIME) < 0) {
      throw new BadSettingException(
          "attestry.signing-keys.rotation-period",
          "must be at least %d minutes".formatted(KeyRing.LEAD_TIME.toMinutes()));
    }
  }

  @Scheduled(
      every = "1m",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void rotateDueKeys() {
    KeyUse.all().forEach(use -> keys.rotateIfDue(use, period));
  }
}
