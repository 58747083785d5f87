package dev.attestry.webhook.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DeliveryLogTest {
  private final TestTenant tenant = TestTenant.create();

  @Test
  void responseThatMayEchoPersonalDataNeedsTheScopeForIt() {
    try (Receiver receiver = new Receiver()) {
      receiver.answers(Receiver.text(200, "LINDQVIST"));
      Hook hook =
          Hook.register(tenant, Map.of("url", receiver.url(), "include_personal_data", true));
      hook.emit();
      JsonPath delivery = hook.awaitDelivery("succeeded", 1);

      assertThat(delivery.getString("attempts[0].response_body")).isEqualTo("LINDQVIST");
      tenant
          .anotherKey(Map.of("scopes", List.of("webhooks:read")))
          .api()
          .get(Hook.DELIVERIES + "/" + delivery.getString("id"))
          .then()
          .body("attempts[0].response_status", equalTo(200))
          .body("attempts[0].response_body", nullValue());
    }
  }

  @Test
  void manualRetriesLeaveTheScheduleWhole() {
    try (Receiver receiver = new Receiver()) {
      receiver.answers(Receiver.status(503, "Retry-After", "3600"));
      Hook hook = Hook.register(tenant, receiver.url());
      hook.emit();

      for (int attempts = 1; attempts <= 12; attempts++) {
        hook.retry(hook.awaitDelivery("pending", attempts).getString("id")).statusCode(202);
      }

      assertThat(hook.awaitDelivery("pending", 13).getString("next_attempt_at")).isNotNull();
    }
  }
}
