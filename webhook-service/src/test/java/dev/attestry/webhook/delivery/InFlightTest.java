package dev.attestry.webhook.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.webhook.signing.SignatureScheme;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class InFlightTest {
  private final InFlight inFlight = new InFlight(16);

  @Test
  void crowdedReplicaStillGivesEachEndpointOneRequest() {
    assertThat(inFlight.room(List.of("whe_new"))).isEqualTo(Map.of("whe_new", 16));

    open(InFlight.CROWDED);

    assertThat(inFlight.room(List.of("whe_0", "whe_new"))).isEqualTo(Map.of("whe_new", 1));
  }

  @Test
  void fullReplicaClaimsNothing() {
    open(InFlight.FULL);

    assertThat(inFlight.room(List.of("whe_new"))).isEmpty();
  }

  private void open(int requests) {
    for (int i = 0; i < requests; i++) {
      inFlight.add(
          new Claim(
              "del_" + i,
              1,
              1,
              "whe_" + i / 16,
              SignatureScheme.STANDARD,
              () -> null,
              "evt_1",
              () -> null,
              null));
    }
  }
}
