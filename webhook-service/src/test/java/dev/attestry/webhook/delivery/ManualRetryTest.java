package dev.attestry.webhook.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Received;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ManualRetryTest {
  private final Receiver receiver = new Receiver();
  private Hook hook;

  @BeforeEach
  void register() {
    hook = Hook.register(TestTenant.create(), receiver.url());
  }

  @AfterEach
  void stop() {
    receiver.close();
  }

  @Test
  void finishedDeliveryIsSentAgainAsOftenAsAsked() {
    receiver.answers(Receiver.status(500));
    hook.emit();
    String id = hook.awaitDelivery("failed", 3).getString("id");
    hook.retry(id).statusCode(202).body("status", equalTo("pending"));
    hook.awaitDelivery("failed", 4);
    receiver.answers(Receiver.status(204));
    hook.retry(id).statusCode(202);
    hook.awaitDelivery("succeeded", 5);

    hook.retry(id).statusCode(202);

    assertThat(hook.awaitDelivery("succeeded", 6).getList("attempts.number"))
        .containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(receiver.received().stream().map(Received::body).distinct()).hasSize(1);
  }

  @Test
  void refusalsNameTheirCause() {
    CountDownLatch asked = new CountDownLatch(1);
    receiver.answers(Receiver.after(asked, Receiver.status(204)));
    hook.emit();
    receiver.awaitRequests(1);
    String id = hook.deliveries("id").get(0);

    hook.retry(id).statusCode(409).body("code", equalTo("attempt_in_progress"));
    asked.countDown();
    new Hook(TestTenant.create(), hook.id(), "").retry(id).statusCode(404);
    hook.change(Map.of("status", "disabled")).statusCode(200);
    hook.retry(id).statusCode(409).body("code", equalTo("endpoint_disabled"));
    hook.delete();
    hook.retry(id).statusCode(409).body("code", equalTo("endpoint_deleted"));
  }

  @Test
  void logIsFilteredByStatusSessionAndTime() {
    receiver.answers(Receiver.status(500));
    hook.emit();
    JsonPath failed = hook.awaitDelivery("failed", 3);
    receiver.answers(Receiver.status(503, "Retry-After", "3600"));
    hook.emit();
    JsonPath pending = hook.awaitDelivery("pending", 1);

    Map.of(
            "status=failed",
            failed,
            "status=pending",
            pending,
            "session_id=" + failed.getString("session_id"),
            failed,
            "since=" + pending.getString("created_at"),
            pending,
            "until=" + pending.getString("created_at"),
            failed)
        .forEach(
            (query, wanted) ->
                hook.tenant()
                    .api()
                    .get(Hook.DELIVERIES + "?" + query)
                    .then()
                    .body("data.id", contains(wanted.getString("id"))));
    hook.tenant().api().get(Hook.DELIVERIES + "?since=yesterday").then().statusCode(422);
  }
}
