package dev.attestry.webhook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.not;

import dev.attestry.platform.settings.PlatformSettings;
import dev.attestry.testkit.SealedData;
import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Received;
import dev.attestry.webhook.fixture.Receiver;
import dev.attestry.webhook.fixture.SealedEvents;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResealingTest {
  @Inject PlatformSettings settings;
  @Inject DataSource database;
  @Inject SealedEvents events;

  @Test
  void everySealedColumnIsDeclared() throws SQLException {
    sealed().assertEveryColumnIsDeclared();
  }

  @Test
  void aReplaySendsTheSameBytesAfterResealing() {
    try (Receiver receiver = new Receiver()) {
      receiver.answers(Receiver.text(200, "thanks"));
      TestTenant tenant = TestTenant.create();
      Hook hook =
          Hook.register(
              tenant,
              Map.of(
                  "url",
                  receiver.url(),
                  "include_result_token",
                  true,
                  "include_personal_data",
                  true));
      tenant.api().post("/v1/webhook-secret").then().statusCode(200);
      events.emit(
          tenant,
          "session.completed",
          TestTenant.id("ses"),
          Map.of("metadata", Map.of("order", 7), "person", Map.of("given_name", "Zebediah")));
      hook.awaitDelivery("succeeded", 1);
      tenant.emit(
          "audit.v1",
          "audit.recorded",
          tenant.organizationId(),
          Map.of(
              "action",
              "mcp.case.list",
              "actor",
              "key_1",
              "request_id",
              "req_1",
              "ip",
              "192.0.2.7",
              "arguments",
              Map.of("limit", 1)));
      tenant.api().get("/v1/audit-log").then().body("data", not(empty()));

      sealed().assertEverythingReseals();

      hook.replay(Map.of("since", "2000-01-01T00:00:00Z")).statusCode(202);
      List<Received> received = receiver.awaitRequests(2);
      assertThat(received.get(1).body()).contains("Zebediah").isEqualTo(received.get(0).body());
    }
  }

  private SealedData sealed() {
    return new SealedData("webhook", settings.adminToken().orElseThrow(), database);
  }
}
