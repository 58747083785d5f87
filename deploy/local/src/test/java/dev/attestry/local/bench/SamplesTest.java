package dev.attestry.local.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplesTest {
  @Test
  void percentilesAreByNearestRankAndLeaveOutTheWarmUp() {
    var falling = new AtomicLong(16);

    Samples samples = Samples.take(5, 10, () -> falling.decrementAndGet() * 1_000_000);

    assertThat(Stream.of(50, 90, 99).map(samples::millis)).containsExactly(5.0, 9.0, 10.0);
  }
}
