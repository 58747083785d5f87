package dev.attestry.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.attestry.local.stack.Deployment;
import dev.attestry.local.stack.Program;
import dev.attestry.testkit.Race;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Two webhook-service processes on one database and one consumer group. */
@Isolated
class ReplicasIT {
  private static final int SESSIONS = 200;
  private static final List<String> LIFE =
      List.of("kyc.validation_created", "kyc.validation_in_progress", "kyc.validation_approved");

  /** The default of attestry.webhooks.endpoint-concurrency, which one replica never exceeds. */
  private static final int OPEN_PER_REPLICA = 16;

  private static Deployment.Replica second;

  private final Partner partner = Partner.create();

  @BeforeAll
  static void addReplica() {
    second = Stack.RUNNING.addReplica(Program.WEBHOOK);
  }

  @AfterAll
  static void removeReplica() {
    second.close();
    // Later tests read at once what they wrote, so the partitions must have moved back.
    Partner later = Partner.create();
    try (var receiver = new Receiver(later, false, "*")) {
      receiver.await(later.sandbox("99990001"), "kyc.validation_approved");
    }
  }

  @Test
  void bothReplicasSendAndEveryEventArrivesOnceAndInOrderWhereAsked() throws Exception {
    try (var plain = new CrowdedReceiver(partner, Map.of(), OPEN_PER_REPLICA + 1);
        var ordered = new CrowdedReceiver(partner, Map.of("ordered", true), OPEN_PER_REPLICA + 1);
        var live = new CrowdedReceiver(partner, Map.of("ordered", true), 1)) {
      List<CrowdedReceiver> withBacklog = List.of(plain, ordered);
      withBacklog.forEach(receiver -> tell(receiver, "pause"));
      List<String> sessions = Race.of(SESSIONS, 4, () -> partner.sandbox("99990001"));
      awaitDelivered(live);
      for (CrowdedReceiver receiver : withBacklog) {
        tell(receiver, "resume");
        awaitDelivered(receiver);
      }

      assertThat(withBacklog)
          .as("more requests were open at once than one replica allows itself")
          .allMatch(CrowdedReceiver::wasCrowded);
      for (String session : sessions) {
        assertThat(plain.types(session)).containsExactlyInAnyOrderElementsOf(LIFE);
        assertThat(ordered.types(session)).isEqualTo(LIFE);
        assertThat(live.types(session)).isEqualTo(LIFE);
      }
      assertThat(List.of(plain, ordered, live))
          .extracting(CrowdedReceiver::requests)
          .containsOnly(SESSIONS * LIFE.size());
    }
  }

  private void tell(CrowdedReceiver receiver, String action) {
    partner.post("/v1/webhook-endpoints/" + receiver.endpointId + "/" + action, Map.of(), 200);
  }

  /** Once nothing is pending, no duplicate can still come. */
  private void awaitDelivered(CrowdedReceiver receiver) {
    String pending = "/v1/webhook-deliveries?status=pending&endpoint_id=" + receiver.endpointId;
    await()
        .atMost(Stack.PATIENCE)
        .untilAsserted(
            () -> {
              assertThat(receiver.requests()).isGreaterThanOrEqualTo(SESSIONS * LIFE.size());
              assertThat(partner.get(pending).getList("data")).isEmpty();
            });
  }
}
