package dev.attestry.webhook.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BreakerTest {
  private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");
  private final Breaker breaker =
      new Breaker(
          3,
          List.of(Duration.ofSeconds(1), Duration.ofSeconds(5), Duration.ofSeconds(9)),
          Duration.ofDays(5));

  @Property(seed = "3", tries = 200)
  void opensExactlyWhenEnoughFirstAttemptsFailInARow(@ForAll List<Boolean> successes) {
    Circuit circuit = null;
    int run = 0;
    for (boolean success : successes) {
      circuit = breaker.after(circuit, new Verdict("whe", "del", true, success, START));
      run = success ? 0 : run + 1;
      assertThat(circuit != null && circuit.probeAt() != null).isEqualTo(run >= 3);
    }
  }

  @Test
  void retriesOfARejectedEventNeverOpenIt() {
    Circuit circuit = fail(null, true, START);
    for (int i = 0; i < 20; i++) {
      circuit = fail(circuit, false, START);
    }
    assertThat(circuit.probeAt()).isNull();
  }

  @Test
  void failedProbesBackOffToTheLastDelay() {
    List<Instant> probes = new ArrayList<>();
    Circuit circuit = open();
    for (int i = 0; i < 4; i++) {
      probes.add(circuit.probeAt());
      circuit = fail(new Circuit(START, START, 3, circuit.backOff(), START, "del"), true, START);
    }
    assertThat(probes)
        .containsExactly(
            START.plusSeconds(1), START.plusSeconds(5), START.plusSeconds(9), START.plusSeconds(9));
  }

  @Test
  void failureThatIsNoProbeLeavesTheNextProbeAlone() {
    assertThat(fail(open(), true, START.plusMillis(500)).probeAt()).isEqualTo(START.plusSeconds(1));
  }

  @Test
  void givesUpOnTheFifthDayOfFailures() {
    Circuit circuit = null;
    for (int day = 0; day <= 5; day++) {
      circuit = fail(circuit, true, START.plus(Duration.ofDays(day)));
      assertThat(breaker.givesUp(circuit)).isEqualTo(day == 5);
    }
  }

  @Test
  void twoFailuresAWeekApartAreNoOutage() {
    assertThat(breaker.givesUp(fail(open(), true, START.plus(Duration.ofDays(7))))).isFalse();
  }

  private Circuit open() {
    return fail(fail(fail(null, true, START), true, START), true, START);
  }

  private Circuit fail(Circuit before, boolean firstAttempt, Instant at) {
    return breaker.after(before, new Verdict("whe", "del", firstAttempt, false, at));
  }
}
