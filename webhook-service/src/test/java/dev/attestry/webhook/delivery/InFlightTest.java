package dev.attestry.webhook.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.webhook.signing.SignatureScheme;
import org.junit.jupiter.api.Test;

class InFlightTest {
  @Test
  void crowdedReplicaStillGivesEachEndpointOneRequest() {
    InFlight inFlight = new InFlight(16);
    for (int i = 0; i < InFlight.CROWDED; i++) {
      assertThat(inFlight.limitPerEndpoint()).isEqualTo(16);
      inFlight.add(
          new Claim(
              "del_" + i,
              1,
              1,
              "whe_" + i / 16,
              SignatureScheme.STANDARD,
              () -> null,
              "evt_1",
              () -> null));
    }

    assertThat(inFlight.limitPerEndpoint()).isOne();
  }
}
