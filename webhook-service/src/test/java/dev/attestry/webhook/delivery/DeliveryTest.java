package dev.attestry.webhook.delivery;

import static dev.attestry.webhook.fixture.Hook.DELIVERIES;
import static dev.attestry.webhook.fixture.Receiver.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.attestry.platform.sql.Sql;
import dev.attestry.testkit.TestTenant;
import dev.attestry.webhook.fixture.Eventually;
import dev.attestry.webhook.fixture.Hook;
import dev.attestry.webhook.fixture.Received;
import dev.attestry.webhook.fixture.Receiver;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DeliveryTest {
  @Inject Sql sql;
  @Inject Retention retention;

  private Receiver receiver;
  private TestTenant tenant;
  private Hook hook;

  @BeforeEach
  void register() {
    receiver = new Receiver();
    tenant = TestTenant.create();
    hook = Hook.register(tenant, receiver.url());
  }

  @AfterEach
  void stop() {
    receiver.close();
  }

  @Test
  void failureIsRetriedWithTheSameBytesAndEveryAttemptIsLogged() throws Exception {
    receiver.answers(
        Receiver.text(500, "kaputt ü\0"), status(302, "Location", "/elsewhere"), status(200));

    String event = hook.emit();

    JsonPath delivery = hook.awaitDelivery("succeeded", 3);
    assertThat(delivery.getList("attempts.response_status")).containsExactly(500, 302, 200);
    assertThat(delivery.getString("attempts[0].response_body")).isEqualTo("kaputt ü\0");
    assertThat(delivery.getString("attempts[0].next_attempt_at")).isNotNull();
    assertThat(delivery.getString("next_attempt_at")).isNull();
    assertThat(receiver.received()).hasSize(3);
    for (Received request : receiver.received()) {
      assertThat(request.verified(hook.secret()).get("id").asText()).isEqualTo(event);
      assertThat(request.body()).isEqualTo(receiver.received().get(0).body());
    }
  }

  @Test
  void unknownNameIsRetriedUntilTheScheduleEnds() {
    hook.change(Map.of("url", "https://unknown.test/")).statusCode(200);

    hook.emit();

    assertThat(hook.awaitDelivery("failed", 3).getList("attempts.error"))
        .containsOnly("dns_failed");
    hook.read().body("status", equalTo("active"));
  }

  @Test
  void retryAfterPostponesTheRetry() {
    receiver.answers(status(429, "Retry-After", "3600"));
    Instant before = Instant.now();

    hook.emit();

    assertThat(Instant.parse(hook.awaitDelivery("pending", 1).getString("next_attempt_at")))
        .isAfter(before.plusSeconds(3599));
  }

  @Test
  void goneDisablesTheEndpointAndTellsTheOthers() {
    try (Receiver other = new Receiver()) {
      Hook.register(tenant, Map.of("url", other.url(), "events", List.of("webhook.*")));
      receiver.answers(status(410), status(204));

      hook.emit();

      hook.awaitDelivery("failed", 1);
      hook.read().body("status", equalTo("disabled")).body("disabled_reason", equalTo("gone"));
      JsonNode notice = other.awaitRequests(1).get(0).json();
      assertThat(notice.get("type").asText()).isEqualTo("webhook.endpoint_disabled");
      assertThat(notice.at("/data/endpoint_id").asText()).isEqualTo(hook.id());
      hook.emit();
      assertThat(hook.deliveries("id")).hasSize(1);

      hook.change(Map.of("status", "active")).body("disabled_reason", nullValue());
      hook.emit();
      hook.awaitDelivery("succeeded", 1);
    }
  }

  @Test
  void goneFromAFormerUrlDisablesNothing() {
    CountDownLatch moved = new CountDownLatch(1);
    receiver.answers(Receiver.after(moved, status(410)));
    hook.emit();
    receiver.awaitRequests(1);

    hook.change(Map.of("url", receiver.url() + "/new")).statusCode(200);
    moved.countDown();

    hook.awaitDelivery("failed", 1);
    hook.read().body("status", equalTo("active"));
  }

  @Test
  void queuedDeliveryWaitsWhileItsEndpointIsDisabled() {
    CountDownLatch disabled = new CountDownLatch(1);
    receiver.answers(Receiver.after(disabled, status(500)), status(204));
    hook.emit();
    receiver.awaitRequests(1);
    hook.change(Map.of("status", "disabled")).statusCode(200);
    disabled.countDown();
    assertThat(hook.awaitDelivery("pending", 1).getString("next_attempt_at")).isNull();

    hook.change(Map.of("status", "active")).statusCode(200);

    hook.awaitDelivery("succeeded", 2);
  }

  @Test
  void hangingEndpointKeepsToItsShareAndDelaysNoOther() {
    CountDownLatch recovered = new CountDownLatch(1);
    receiver.answers(
        exchange ->
            (exchange.getRequestURI().getQuery() == null
                    ? Receiver.after(recovered, status(204))
                    : status(204))
                .handle(exchange));
    Hook healthy = Hook.register(tenant, receiver.url() + "?healthy");

    IntStream.range(0, 30).forEach(i -> hook.emit());

    Eventually.until(
        () -> healthy.deliveries("status"), Collections.nCopies(30, "succeeded")::equals);
    assertThat(receiver.awaitRequests(34)).hasSize(30 + 4);
    recovered.countDown();
    Eventually.until(() -> hook.deliveries("status"), Collections.nCopies(30, "succeeded")::equals);
    assertThat(receiver.received()).hasSize(60);
  }

  @Test
  void unreadableEndpointFailsAlone() {
    Hook sound = Hook.register(tenant, receiver.url());
    sql.update("UPDATE endpoint SET sealed_target = 'damaged' WHERE id = ?", hook.id());

    hook.emit();

    sound.awaitDelivery("succeeded", 1);
    assertThat(hook.awaitDelivery("failed", 3).getList("attempts.error"))
        .containsOnly("internal_error");
  }

  @Test
  void deletingAnEndpointCancelsWhatWasPending() {
    receiver.answers(status(503, "Retry-After", "3600"));
    hook.emit();
    hook.awaitDelivery("pending", 1);

    hook.delete();
    retention.sweep();

    hook.read().statusCode(404);
    assertThat(hook.deliveries("status")).containsExactly("cancelled");
    assertThat(rows("delivery_queue")).isZero();
  }

  @Test
  void logIsFilteredAndPrivateToItsTenant() {
    String event = hook.emit();
    String id = hook.awaitDelivery("succeeded", 1).getString("id");

    tenant
        .api()
        .get(DELIVERIES + "?status=succeeded&event_type=session.started&event_id=" + event)
        .then()
        .body("data.id", contains(id));
    for (String miss :
        List.of(
            "status=failed",
            "event_type=token.issued",
            "endpoint_id=x",
            "event_id=x",
            "cursor=" + id)) {
      tenant.api().get(DELIVERIES + "?" + miss).then().body("data", empty());
    }
    tenant.api().get(DELIVERIES + "?status=lost").then().statusCode(422);
    for (TestTenant stranger : List.of(TestTenant.create(), tenant.otherMode())) {
      stranger.api().get(DELIVERIES + "/" + id).then().statusCode(404);
      stranger.api().get(DELIVERIES + "?endpoint_id=" + hook.id()).then().body("data", empty());
    }
  }

  @Test
  void historyIsKeptForThirtyDays() {
    String old = hook.emit();
    hook.awaitDelivery("succeeded", 1);
    String recent = hook.emit();
    hook.awaitDelivery("succeeded", 1);
    sql.update("UPDATE event SET stored_at = now() - interval '721 hours' WHERE id = ?", old);
    sql.update("UPDATE event SET stored_at = now() - interval '719 hours' WHERE id = ?", recent);

    retention.sweep();

    assertThat(hook.deliveries("event_id")).containsExactly(recent);
    assertThat(List.of(rows("event"), rows("delivery_attempt"))).containsOnly(1);
  }

  @Test
  void pendingDeliveryOutlastsTheRetention() {
    receiver.answers(status(503, "Retry-After", "3600"));
    String old = hook.emit();
    hook.awaitDelivery("pending", 1);
    sql.update("UPDATE event SET stored_at = now() - interval '721 hours' WHERE id = ?", old);

    retention.sweep();
    assertThat(hook.deliveries("status")).containsExactly("pending");

    hook.delete();
    retention.sweep();
    assertThat(rows("event")).isZero();
  }

  @Test
  void disabledEndpointKeepsNoEventPastTheRetention() {
    receiver.answers(status(503, "Retry-After", "3600"));
    String old = hook.emit();
    hook.awaitDelivery("pending", 1);
    hook.change(Map.of("status", "disabled")).statusCode(200);
    sql.update("UPDATE event SET stored_at = now() - interval '721 hours' WHERE id = ?", old);

    retention.sweep();

    assertThat(List.of(rows("event"), rows("delivery_queue"))).containsOnly(0);
  }

  private int rows(String table) {
    return sql.first(
            "SELECT count(*) FROM " + table + " WHERE organization_id = ?",
            row -> row.getInt(1),
            tenant.organizationId())
        .orElseThrow();
  }
}
