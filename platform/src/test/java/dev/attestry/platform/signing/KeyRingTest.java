package dev.attestry.platform.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class KeyRingTest {
  private static final KeyUse USE = new KeyUse(Purpose.IDENTITY, true);
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
  private static final Duration PERIOD = Duration.ofHours(2);

  enum Step {
    WAIT_A_MINUTE,
    WAIT_NINE_MINUTES,
    WAIT_AN_HOUR,
    ROTATE,
    SCHEDULE,
    WITHDRAW_ACTIVE,
    WITHDRAW_NEXT,
    WITHDRAW_FORMER
  }

  /** The ring as the outside sees it: when each key appeared, and when its last token expires. */
  private static final class History {
    private final Map<String, Instant> appeared = new HashMap<>();
    private final Map<String, Instant> lastExpiry = new HashMap<>();
    private final Set<String> withdrawn = new HashSet<>();
    private KeyRing ring = KeyRing.first(USE, "first", "second", START);
    private Instant now = START;

    void take(Step step) {
      String fresh = "key" + ring.keys().size();
      lastExpiry.put(ring.active().id(), now.plus(Duration.ofHours(1)));
      switch (step) {
        case WAIT_A_MINUTE -> now = now.plusSeconds(60);
        case WAIT_NINE_MINUTES -> now = now.plusSeconds(540);
        case WAIT_AN_HOUR -> now = now.plusSeconds(3600);
        case ROTATE -> rotateIf(ring.canRotate(now), fresh);
        case SCHEDULE -> rotateIf(ring.isDue(PERIOD, now), fresh);
        case WITHDRAW_ACTIVE -> withdraw(ring.active(), fresh);
        case WITHDRAW_NEXT -> withdraw(ring.next(), fresh);
        case WITHDRAW_FORMER -> withdraw(ring.keys().get(ring.former().size() / 2), fresh);
      }
      if (ring.next().id().equals(fresh)) {
        appeared.put(fresh, now);
      }
    }

    private void rotateIf(boolean allowed, String fresh) {
      if (allowed) {
        ring = ring.rotate(fresh, now);
        assertThat(appeared.getOrDefault(ring.active().id(), Instant.EPOCH))
            .as("a cached JWKS has the key that takes over")
            .isBefore(now.minus(KeyRing.CACHE_TIME));
      }
    }

    private void withdraw(SigningKey key, String fresh) {
      withdrawn.add(key.id());
      ring = ring.withdraw(key.id(), fresh, now);
    }

    void check() {
      assertThat(ring.keys())
          .map(SigningKey::status)
          .containsOnlyOnce(KeyStatus.ACTIVE, KeyStatus.NEXT);
      assertThat(KeyRing.of(ring.keys())).isEqualTo(ring);
      for (SigningKey key : ring.keys()) {
        Instant needed = lastExpiry.getOrDefault(key.id(), Instant.EPOCH);
        if (withdrawn.contains(key.id())) {
          assertThat(key.isPublished(START)).as("withdrawn, on any clock").isFalse();
          assertThat(key.status().keepsPrivateKey()).isFalse();
        } else {
          assertThat(key.isPublished(now))
              .isEqualTo(!ring.former().contains(key) || now.isBefore(needed.plus(KeyRing.LEEWAY)));
        }
      }
    }
  }

  @Property(seed = "7517", tries = 300)
  void aKeyIsPublishedBeforeItSignsAndUntilItsTokensExpireUnlessWithdrawn(
      @ForAll @Size(max = 40) List<Step> steps) {
    History history = new History();
    for (Step step : steps) {
      history.take(step);
      history.check();
    }
  }

  @Test
  void rotationIsDueWhenThePeriodIsOver() {
    KeyRing ring = KeyRing.first(USE, "first", "second", START);

    assertThat(ring.isDue(PERIOD, START.plus(PERIOD).minusMillis(1))).isFalse();
    assertThat(ring.isDue(PERIOD, START.plus(PERIOD))).isTrue();
  }

  @Test
  void aPeriodShorterThanTheLeadTimeStopsTheStart() {
    assertThatThrownBy(() -> new KeySchedule(null, () -> Duration.ofMinutes(9)))
        .hasMessageContaining("ATTESTRY_SIGNING_KEYS_ROTATION_PERIOD");
  }
}
