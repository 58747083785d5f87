package dev.attestry.local.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ServiceChecksTest {
  private static final String CREATE = "POST /v1/sessions";

  /** Kafka is down from 11 to 20, and the roll lasts from 30 to 50. */
  private static final List<Episode> EPISODES =
      List.of(
          new Episode(new Fault.KafkaOutage(), 10, 11, 20, 25, 30),
          new Episode(new Fault.Roll(List.of()), 30, 45, 45, 45, 50));

  private static final List<Visit> VISITS = List.of(visit(12, 14), visit(31, 32));

  @Test
  void anyRestartThatNobodyInjectedIsMissed() {
    assertThat(ServiceChecks.nobodyWasRestarted(EPISODES, List.of()).holds()).isTrue();
    assertThat(ServiceChecks.nobodyWasRestarted(EPISODES, List.of("gateway-5 exited")).holds())
        .isFalse();
  }

  @Test
  void otherRequestsMayFailWhileKafkaIsDownButNoCreation() {
    var token = new Setback("POST /v1/identity-tokens", 503, "behind", 15, 15);
    var later = new Setback(CREATE, 503, "later", 22, 22);
    var during = new Setback(CREATE, 503, "during", 15, 15);

    assertThat(
            ServiceChecks.acceptedWithoutKafka(EPISODES, VISITS, List.of(token, later, during))
                .misses())
        .containsExactly("POST /v1/sessions: 503, during");
  }

  @Test
  void aSessionThatWaitedForKafkaWasNotAcceptedWithoutIt() {
    List<Visit> visits = List.of(visit(9, 12), visit(15, 21));

    assertThat(ServiceChecks.acceptedWithoutKafka(EPISODES, visits, List.of()).misses())
        .containsExactly("There were no accepted sessions.");
  }

  @Test
  void anyFailedTryDuringTheRollIsMissed() {
    var before = new Setback(CREATE, 503, "before", 29, 29);
    var during = new Setback("PUT of a photo", 0, "reset", 47, 47);
    var cutByTheNext = new Setback(CREATE, 503, "killed", 49, 51);

    assertThat(
            ServiceChecks.rollFailedNoRequest(
                    EPISODES, VISITS, List.of(before, during, cutByTheNext))
                .misses())
        .containsExactly("PUT of a photo: no answer, reset");
  }

  @Test
  void aRollWithNoLoadShowsNothing() {
    assertThat(
            ServiceChecks.rollFailedNoRequest(EPISODES, List.of(visit(12, 14)), List.of()).holds())
        .isFalse();
  }

  @Test
  void anInternalErrorOrAJourneyThatBrokeOffIsMissed() {
    List<Setback> setbacks =
        List.of(new Setback(CREATE, 503, "away", 1, 1), new Setback(CREATE, 500, "bug", 2, 2));

    assertThat(
            ServiceChecks.everyRequestGotThrough(VISITS, setbacks, List.of("visit-3: 422"))
                .misses())
        .containsExactly("visit-3: 422", "POST /v1/sessions: 500, bug");
  }

  private static Visit visit(long begunAt, long acknowledgedAt) {
    return new Visit("visit", "ses_a", "idn_a", "approved", begunAt, acknowledgedAt);
  }
}
