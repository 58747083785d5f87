package dev.attestry.local.bench.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.local.bench.faults.ComplianceChecks.Payment;
import java.util.List;
import org.junit.jupiter.api.Test;

class ComplianceChecksTest {
  private static final Payment RELEASED = new Payment("visit-0", "approved");
  private static final EventCopy DONE = new EventCopy("evt_a", "strategy.run_completed", "", "");

  @Test
  void paymentMustBeStoredOnceWithItsDecision() {
    List<Payment> made = List.of(RELEASED);

    assertThat(ComplianceChecks.paidOnce(made, made).holds()).isTrue();
    assertThat(ComplianceChecks.paidOnce(made, List.of()).holds()).isFalse();
    assertThat(ComplianceChecks.paidOnce(made, List.of(RELEASED, RELEASED)).holds()).isFalse();
    assertThat(ComplianceChecks.paidOnce(made, List.of(new Payment("visit-0", "flagged"))).holds())
        .isFalse();
  }

  @Test
  void runMustCompleteAndBeAnnouncedUnderOneId() {
    List<String> completed = List.of("completed");
    var again = new EventCopy("evt_b", DONE.type(), "", "");

    assertThat(ComplianceChecks.runsCompletedOnce(completed, List.of(DONE, DONE)).holds()).isTrue();
    assertThat(ComplianceChecks.runsCompletedOnce(completed, List.of(DONE, again)).misses())
        .containsExactly("2 completions were announced");
    assertThat(ComplianceChecks.runsCompletedOnce(List.of("running"), List.of()).misses())
        .contains("A run is running");
  }
}
