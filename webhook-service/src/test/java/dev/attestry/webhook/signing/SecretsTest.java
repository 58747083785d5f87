package dev.attestry.webhook.signing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class SecretsTest {
  private static final Instant NOW = Instant.parse("2030-01-31T12:00:00Z");
  private static final Duration DAY = new Rotation(null).overlap();

  private final Secrets first = Secrets.fresh();
  private final Secrets second = first.rotated(NOW, DAY);

  @Test
  void bothSignForADayAndNoLonger() {
    assertThat(second.signingAt(NOW.plusSeconds(86_399)))
        .containsExactly(second.current(), first.current());
    assertThat(second.signingAt(NOW.plusSeconds(86_400))).containsExactly(second.current());
    assertThat(second.overlapEnd(NOW.plusSeconds(86_400))).isNull();
  }

  @Test
  void secondRotationEndsTheOldestSecret() {
    Secrets third = second.rotated(NOW, DAY);
    assertThat(third.signingAt(NOW)).containsExactly(third.current(), second.current());
  }

  @Test
  void rotationWithoutOverlapEndsEveryOldSecret() {
    Secrets third = second.rotated(NOW, Duration.ZERO);
    assertThat(third.signingAt(NOW)).containsExactly(third.current());
  }
}
