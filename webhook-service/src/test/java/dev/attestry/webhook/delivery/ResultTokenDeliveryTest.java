package dev.attestry.webhook.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Received;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResultTokenDeliveryTest {
  @Test
  void onlyCompletionsCarryTheTokenAndItNeverChanges() throws Exception {
    try (Receiver receiver = new Receiver();
        Receiver plain = new Receiver()) {
      TestTenant tenant = TestTenant.create();
      Hook.register(tenant, plain.url());
      Hook hook =
          Hook.register(tenant, Map.of("url", receiver.url(), "include_result_token", true));
      String session = TestTenant.id("ses");
      tenant.emit(
          "sessions.v1",
          "session.completed",
          session,
          Map.of("session_id", session, "status", "approved"));
      hook.awaitDelivery("succeeded", 1);
      hook.replay(Map.of("since", "2000-01-01T00:00:00Z")).statusCode(202);
      receiver.awaitRequests(2);
      hook.emit();

      List<Received> received = receiver.awaitRequests(3);

      assertThat(received.get(0).verified(hook.secret()).path("result_token").asText())
          .matches("[\\w-]+\\.[\\w-]+\\.[\\w-]+");
      assertThat(received.get(1).body()).isEqualTo(received.get(0).body());
      assertThat(received.get(2).body()).doesNotContain("result_token");
      assertThat(plain.awaitRequests(2))
          .noneMatch(request -> request.body().contains("result_token"));
    }
  }
}
