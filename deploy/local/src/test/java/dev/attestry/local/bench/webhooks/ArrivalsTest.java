package dev.attestry.local.bench.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ArrivalsTest {
  private final Arrivals arrivals = new Arrivals(10);

  @Test
  void theRateRunsToTheLastArrivalWhateverTheOrder() {
    arrivals.add(3, 3_000_000_000L);
    assertThat(arrivals.hasAll(new Serials(3, 5))).isFalse();
    arrivals.add(4, 2_000_000_000L);

    assertThat(arrivals.rate(new Serials(3, 5), 1_000_000_000L)).isEqualTo(1.0);
  }

  @Test
  void aRepeatSpoilsTheRun() {
    arrivals.signature(true);
    arrivals.add(1, 1);
    arrivals.requireFaultless();
    arrivals.add(1, 2);

    assertThatThrownBy(arrivals::requireFaultless).hasMessageContaining("1 repeats");
  }

  @Test
  void aBadSignatureOrNoneCheckedSpoilsTheRun() {
    assertThatThrownBy(arrivals::requireFaultless).hasMessageContaining("0 good");
    arrivals.signature(true);
    arrivals.signature(false);

    assertThatThrownBy(arrivals::requireFaultless).hasMessageContaining("1 bad");
  }

  @Test
  void anIdHasTheRealFormAndCarriesItsSerial() {
    String id = Serials.id("evt", 123_456);

    assertThat(id).matches("evt_[0-9a-v]{32}");
    assertThat(Serials.of(id)).isEqualTo(123_456);
  }
}
